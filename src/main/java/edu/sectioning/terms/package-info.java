/**
 * The one door for every read and write of a term: lock, load, apply, store, outbox. Routes, pages and events all come
 * through {@link edu.sectioning.terms.Terms} or {@link edu.sectioning.terms.Ledger}. Touches the core and PostgreSQL, never Kafka or HTTP.
 */
@NullMarked
package edu.sectioning.terms;

import org.jspecify.annotations.NullMarked;
