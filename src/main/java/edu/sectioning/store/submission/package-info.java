/** The table of the console's posted forms, and what one request may write and has written. It uses PostgreSQL. */
@NullMarked
package edu.sectioning.store.submission;

import org.jspecify.annotations.NullMarked;
