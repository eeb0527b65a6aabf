package edu.sectioning.term.mail;

import org.jspecify.annotations.Nullable;

/** How a student's seat in one module differs from what they were last told. A null stands for no seat. */
public record AgendaChange(Kind kind, String module, Agenda.@Nullable Entry before, Agenda.@Nullable Entry after) {

    /** {@code RETIMED} and {@code RELOCATED} keep the group. The first may change its rooms too, and the second only these. */
    public enum Kind {
        SEATED,
        MOVED,
        UNSEATED,
        RETIMED,
        RELOCATED
    }
}
