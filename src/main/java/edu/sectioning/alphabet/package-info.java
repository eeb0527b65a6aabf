/** Sorts and searches names as people expect, in every script. It uses ICU, and nothing else of the service. */
@NullMarked
package edu.sectioning.alphabet;

import org.jspecify.annotations.NullMarked;
