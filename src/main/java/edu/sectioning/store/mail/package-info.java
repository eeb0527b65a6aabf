/** The outbox of mails, and the lease on sending them. */
@NullMarked
package edu.sectioning.store.mail;

import org.jspecify.annotations.NullMarked;
