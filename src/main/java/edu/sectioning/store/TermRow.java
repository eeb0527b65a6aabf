package edu.sectioning.store;

/**
 * The row that a write locks.
 *
 * @param epoch rises whenever every other instance must read the term anew
 * @param deleted is also true until the term has been created
 */
public record TermRow(long version, long epoch, boolean deleted) {}
