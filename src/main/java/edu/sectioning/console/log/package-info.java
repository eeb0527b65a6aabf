/**
 * The log of a term's operations, and taking one back. It uses {@code frame}, {@code view} and {@code text}, and describes
 * an undo with {@code importing.preview} and {@code calendar}.
 */
@NullMarked
package edu.sectioning.console.log;

import org.jspecify.annotations.NullMarked;
