package edu.sectioning.term;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Written;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.undo.PastWrite;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The log of the office's writes, from which one of the latest is taken back at random. */
final class RandomUndo {
    private static final int LATEST = 4;

    private final RandomTerms random;
    private final Sectioning term;
    private final NavigableMap<Long, PastWrite> byVersion = new TreeMap<>();

    RandomUndo(RandomTerms random, Sectioning term) {
        this.random = random;
        this.term = term;
    }

    /** The baseline cannot be undone. */
    void log(Runnable write) {
        long before = term.version();
        boolean published = term.schedule().published();
        var past = Story.past(term, write);
        if (term.version() > before && term.schedule().published() == published) {
            byVersion.put(term.version(), past);
        }
    }

    void forgetAfter(long version) {
        byVersion.tailMap(version, false).clear();
    }

    /** As in the service, an erasure reaches the log. */
    void erase(String student) {
        byVersion.replaceAll((version, write) -> new PastWrite(
                write.schedule(),
                write.students().stream()
                        .filter(changed -> !changed.after().id().equals(student))
                        .toList()));
    }

    void undo(Consent consent) {
        if (byVersion.isEmpty()) {
            return;
        }
        long version =
                random.pick(byVersion.descendingKeySet().stream().limit(LATEST).toList());
        boolean nothingSince = version == term.version();
        var write = byVersion.get(version);
        var known = ids();

        if (term.undo(write, consent) instanceof Written.Applied) {
            byVersion.remove(version);
            assertThat(ids()).as("an undo brings back no erased student").isEqualTo(known);
            if (nothingSince) {
                assertThatTheDataIsBack(write);
            }
        }
    }

    /** The seats need not be, since waiting lists and requests are served after an undo too. */
    private void assertThatTheDataIsBack(PastWrite write) {
        if (write.schedule() != null) {
            assertThat(term.timetable()
                            .hasSameContentAs(write.schedule().before().timetable()))
                    .isTrue();
        }
        for (var student : write.students()) {
            var now = term.standingOf(student.after().id()).record();
            assertThat(now.student().modules())
                    .containsExactlyInAnyOrderElementsOf(
                            student.before().student().modules());
            assertThat(now.student().details())
                    .isEqualTo(student.before().student().details());
        }
    }

    private List<String> ids() {
        return term.records().stream().map(StudentRecord::id).toList();
    }
}
