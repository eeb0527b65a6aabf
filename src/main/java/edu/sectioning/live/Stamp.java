package edu.sectioning.live;

/** Who last spoke of a module or a field of a student, and the highest revision that did (0 for none). */
public record Stamp(Source source, long revision) {
    public static final Stamp NONE = new Stamp(Source.UPLOAD, 0);

    /** The three ways in which something is said about a student. */
    public enum Source {
        UPLOAD,
        PATCH,
        EVENT
    }

    public static Stamp event(long revision) {
        return new Stamp(Source.EVENT, revision);
    }

    /** A PATCH without a revision. */
    public static Stamp patch() {
        return new Stamp(Source.PATCH, 0);
    }

    public static Stamp upload(long revision) {
        return new Stamp(Source.UPLOAD, revision);
    }

    /** Whether what is said now replaces what was said {@code earlier}. */
    boolean overrides(Stamp earlier) {
        boolean higher = revision > earlier.revision;
        return switch (source) {
            case EVENT -> higher;
            case PATCH -> true;
            case UPLOAD ->
                higher || (earlier.source == Source.UPLOAD && (revision == 0 || revision == earlier.revision));
        };
    }

    /** Two events of one revision must agree. */
    boolean mustAgreeWith(Stamp earlier) {
        return source == Source.EVENT && equals(earlier);
    }

    /** The stamp that stays once this has overridden {@code earlier}. A revision never falls. */
    Stamp after(Stamp earlier) {
        return revision >= earlier.revision ? this : new Stamp(source, earlier.revision);
    }
}
