/** The table of calendar links. It never sees a secret, only its digest. */
@NullMarked
package edu.sectioning.store.subscription;

import org.jspecify.annotations.NullMarked;
