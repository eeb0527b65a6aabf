package edu.sectioning.term;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.json.view.AssignmentView;
import edu.sectioning.store.document.ScheduleDocument;
import edu.sectioning.store.document.StudentDocument;
import edu.sectioning.term.state.Outcome;
import edu.sectioning.term.state.Placement;
import edu.sectioning.term.state.PlacementWithPositions;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** What the database and the topic would hold, built from nothing but a term's outcomes, in the stored formats. */
public final class StoredCopy {
    /** What an instance would answer after loading the stored rows. */
    private record Answers(Snapshot snapshot, AssignmentView view, Map<String, PlacementWithPositions> placements) {
        static Answers of(Sectioning term) {
            var snapshot = term.snapshot();
            return new Answers(
                    snapshot,
                    AssignmentView.of(snapshot),
                    term.records().stream()
                            .map(StudentRecord::id)
                            .collect(Collectors.toMap(id -> id, term::placementOf)));
        }
    }

    private final Map<String, String> students = new HashMap<>();
    private final Map<String, Placement> topic = new HashMap<>();
    private Schedule schedule;
    private long version;

    /** It is null from a change to the stored rows until they are next compared. */
    private Answers loaded;

    /** As in the service, an erasure deletes by the id that it was given, whatever the term has done. */
    public void store(Sectioning term, List<String> erased) {
        if (!term.uncommitted().isEmpty() || !erased.isEmpty()) {
            loaded = null;
        }
        for (var outcome : term.uncommitted()) {
            assertThat(outcome.version()).isGreaterThan(version);
            version = outcome.version();
            if (outcome.schedule() != null) {
                schedule = ScheduleDocument.read(ScheduleDocument.write(outcome.schedule()));
            }
            outcome.records().forEach(record -> students.put(record.id(), StudentDocument.write(record)));
            outcome.steps().stream()
                    .map(Outcome.Step::placement)
                    .filter(Objects::nonNull)
                    .forEach(placement -> topic.put(placement.student(), placement));
        }
        erased.forEach(students::remove);
        erased.forEach(topic::remove);
        term.commit();
    }

    public Sectioning reload() {
        var term = new Sectioning("t", 0, schedule);
        term.catchUp(
                students.entrySet().stream()
                        .map(row -> StudentDocument.read(row.getKey(), row.getValue(), schedule.timetable()))
                        .toList(),
                version);
        return term;
    }

    public void agreesWith(Sectioning term) {
        assertThat(term.records()).extracting(StudentRecord::id).containsExactlyInAnyOrderElementsOf(students.keySet());
        if (loaded == null) {
            loaded = Answers.of(reload());
        }
        var live = Answers.of(term);
        assertThat(loaded.snapshot.students()).isEqualTo(live.snapshot.students());
        assertThat(loaded.view).isEqualTo(live.view);
        assertThat(loaded.snapshot.timetable().hasSameContentAs(term.timetable()))
                .isTrue();
        assertThat(loaded.placements).isEqualTo(live.placements);
        live.snapshot.students().forEach(record -> assertThat(topic).containsKey(record.id()));
        topic.forEach((id, placement) ->
                assertThat(placement).isEqualTo(live.placements.get(id).placement()));
    }
}
