/** Queues mails in a write's transaction, and counts them beforehand. */
@NullMarked
package edu.sectioning.service.mail;

import org.jspecify.annotations.NullMarked;
