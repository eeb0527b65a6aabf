package edu.sectioning.store.operation;

import edu.sectioning.domain.input.MessageCode;

/** The kinds of write that the log tells apart. The names are stored. */
public enum OperationKind implements MessageCode {
    MOVE(true),
    STUDENT(true),
    TIMETABLE(true),
    SETTINGS(true),
    ENROLMENTS(true),
    RE_SOLVE(true),
    UNDO(true),
    CREATION(false),
    BASELINE(false),
    TAKEOVER(false),
    COPY(false),
    ERASURE(false),
    REVISIONS(false),
    RESEND(false);

    private final boolean undoable;

    OperationKind(boolean undoable) {
        this.undoable = undoable;
    }

    boolean isUndoable() {
        return undoable;
    }
}
