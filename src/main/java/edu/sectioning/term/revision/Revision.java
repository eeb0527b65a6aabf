package edu.sectioning.term.revision;

/** Which source last set a module or a field of a student, and the highest revision that has set it (0 for none). */
public record Revision(Source source, long revision) {
    public static final Revision NONE = new Revision(Source.UPLOAD, 0);

    /** The three ways in which a student's data is written. The names are stored. */
    public enum Source {
        UPLOAD,
        PATCH,
        EVENT
    }

    public static Revision event(long revision) {
        return new Revision(Source.EVENT, revision);
    }

    /** A PATCH without a revision. */
    public static Revision patch() {
        return new Revision(Source.PATCH, 0);
    }

    public static Revision upload(long revision) {
        return new Revision(Source.UPLOAD, revision);
    }

    /** Whether a value with this revision replaces one that was set by {@code earlier}. */
    boolean overrides(Revision earlier) {
        boolean higher = revision > earlier.revision;
        return switch (source) {
            case EVENT -> higher;
            case PATCH -> true;
            case UPLOAD ->
                higher || (earlier.source == Source.UPLOAD && (revision == 0 || revision == earlier.revision));
        };
    }

    /** Two events of one revision must agree. */
    boolean mustAgreeWith(Revision earlier) {
        return source == Source.EVENT && equals(earlier);
    }

    /** Returns what is recorded once this has overridden {@code earlier}. A revision never falls. */
    Revision after(Revision earlier) {
        return revision >= earlier.revision ? this : new Revision(source, earlier.revision);
    }

    /** Any event overrides the result. The source stays, so an upload without a revision still leaves the value alone. */
    Revision forgotten() {
        return new Revision(source, 0);
    }
}
