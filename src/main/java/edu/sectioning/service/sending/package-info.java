/**
 * The mail outbox as its sender and the office see it, outside any write.
 */
@NullMarked
package edu.sectioning.service.sending;

import org.jspecify.annotations.NullMarked;
