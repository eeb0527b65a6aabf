package edu.sectioning.model;

import org.jspecify.annotations.Nullable;

/** One thing that is wrong with an input, and where: a JSON pointer, or a row and a column. */
public record Fault(
        String detail,
        @Nullable String pointer,
        @Nullable Integer row,
        @Nullable String column) {
    public static Fault at(String pointer, String detail) {
        return new Fault(detail, pointer, null, null);
    }

    public static Fault inCell(int row, String column, String detail) {
        return new Fault(detail, null, row, column);
    }

    /** For a fault that has no place in the body, such as one in a parameter. */
    public static Fault of(String detail) {
        return new Fault(detail, null, null, null);
    }
}
