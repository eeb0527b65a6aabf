package edu.sectioning.store.operation;

import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.term.state.Schedule;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a write set out to do, as the log records it.
 *
 * @param students those whom it names
 * @param modules those that it names or changes
 * @param undoes the operation that it takes back, or 0
 */
public record Intent(OperationKind kind, List<String> students, List<String> modules, long undoes) {
    public static Intent of(OperationKind kind) {
        return new Intent(kind, List.of(), List.of(), 0);
    }

    public static Intent student(String id) {
        return new Intent(OperationKind.STUDENT, List.of(id), List.of(), 0);
    }

    public static Intent forgettingRevisions(String student) {
        return new Intent(OperationKind.REVISIONS, List.of(student), List.of(), 0);
    }

    public static Intent moves(List<Move> moves) {
        return new Intent(
                OperationKind.MOVE,
                moves.stream().map(Move::student).distinct().toList(),
                moves.stream().map(Move::module).distinct().toList(),
                0);
    }

    public static Intent undo(long operation) {
        return new Intent(OperationKind.UNDO, List.of(), List.of(), operation);
    }

    public static Intent upload(Schedule before, Timetable after) {
        if (before.changedAt() == 0) {
            return of(OperationKind.CREATION);
        }
        Timetable earlier = before.timetable();
        List<String> changed = Stream.concat(after.modules().stream(), earlier.modules().stream())
                .map(Module::id)
                .distinct()
                .filter(id -> !earlier.module(id).equals(after.module(id)))
                .toList();
        if (changed.isEmpty()) {
            return of(earlier.hasSameContentAs(after) ? OperationKind.ENROLMENTS : OperationKind.SETTINGS);
        }
        return new Intent(OperationKind.TIMETABLE, List.of(), changed, 0);
    }
}
