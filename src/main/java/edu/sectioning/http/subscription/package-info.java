/** The routes that make calendar links, and the one address that is read with a link's secret instead of a sign-in. */
@NullMarked
package edu.sectioning.http.subscription;

import org.jspecify.annotations.NullMarked;
