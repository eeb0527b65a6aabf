/** Where the mails of {@code deploy/local} end. */
@NullMarked
package edu.sectioning.local.smtp;

import org.jspecify.annotations.NullMarked;
