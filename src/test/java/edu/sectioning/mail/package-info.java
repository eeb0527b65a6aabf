/** Tests of mails, from the write that causes one to the SMTP server. */
package edu.sectioning.mail;
