/** The office's changes to one student, each with its whole outcome for a preview. It may touch {@code service}, {@code store} and the core. */
@NullMarked
package edu.sectioning.service.desk;

import org.jspecify.annotations.NullMarked;
