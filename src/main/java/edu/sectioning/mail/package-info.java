/**
 * Words the mails that are due, and hands them to the SMTP server. Nothing here runs unless one is configured.
 */
@NullMarked
package edu.sectioning.mail;

import org.jspecify.annotations.NullMarked;
