/** Decides who gets a mail about a write, and what has changed for them. It sends and stores nothing. */
@NullMarked
package edu.sectioning.term.mail;

import org.jspecify.annotations.NullMarked;
