package edu.sectioning.store;

/** A part of a table that PostgreSQL sorts by one column. Empty cells come last, and equal rows newest first. */
public record Slice<C extends Enum<C>>(C column, boolean descending, int offset, int size) {

    /** The words that follow the column in {@code order by}. */
    public String direction() {
        return descending ? " desc nulls last" : " asc nulls last";
    }
}
