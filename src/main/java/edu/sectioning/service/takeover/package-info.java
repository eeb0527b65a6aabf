/** The writes that start a term from what exists: taking groups over, and copying a term. */
@NullMarked
package edu.sectioning.service.takeover;

import org.jspecify.annotations.NullMarked;
