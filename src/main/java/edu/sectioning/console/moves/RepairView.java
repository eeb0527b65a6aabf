package edu.sectioning.console.moves;

import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.ChangeLine;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.placement.explain.Repair;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import java.util.ArrayList;
import java.util.List;

/** A repair's moves, with a table row for each. */
public record RepairView(String module, List<Move> moves, List<ChangeLine> lines) {

    /** {@code module} is the one in which the repair gives a seat. */
    public static RepairView of(Snapshot term, String module, Repair repair, Words words) {
        List<ChangeLine> lines = new ArrayList<>();
        for (Move move : repair.moves()) {
            Seat seat = term.student(move.student())
                    .map(record -> record.seat(move.module()))
                    .orElse(null);
            lines.add(ChangeLine.of(
                    Change.ofSeats(move.student(), move.module(), seat, new Seat(move.group(), move.pin(), false)),
                    term,
                    term.groups(),
                    words));
        }
        return new RepairView(module, repair.moves(), lines);
    }
}
