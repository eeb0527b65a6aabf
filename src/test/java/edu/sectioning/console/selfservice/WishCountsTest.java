package edu.sectioning.console.selfservice;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Timetable;
import java.util.List;
import org.junit.jupiter.api.Test;

class WishCountsTest {

    private static final Timetable TIMETABLE = Timetable.EMPTY.with(new Module(
            "LAB",
            null,
            null,
            1,
            null,
            null,
            false,
            List.of(slot("a"), slot("b")),
            Module.MayOverlap.NOBODY,
            null,
            List.of()));

    @Test
    void theBestRankThatAStudentGaveIsTheirFirstChoiceAndTheirOwnNewWishCountsAtOnce() {
        var ada = student("ada", new Wish("LAB", "a", 1), new Wish("LAB", "b", 2));
        var tally =
                new WishCounts.Tally(TIMETABLE, List.of(ada, student("bo", new Wish("LAB", "a", 3)), student("cy")));
        var adaNow = student("ada", new Wish("LAB", "b", 1));

        assertThat(TIMETABLE.subSlots().stream().map(subSlot -> tally.of(ada, subSlot)))
                .containsExactly(2, 0);
        assertThat(TIMETABLE.subSlots().stream().map(subSlot -> tally.of(adaNow, subSlot)))
                .containsExactly(1, 1);
    }

    private static Slot slot(String id) {
        return new Slot(id, List.of(), null, null, null, null, List.of(), null, null, null);
    }

    private static Student student(String id, Wish... wishes) {
        var details = new StudentDetails(
                id, null, List.of(), null, null, 0, null, null, null, List.of(), List.of(), List.of(wishes), List.of());
        return Student.of(new StudentEntry(details, List.of("LAB"), List.of()));
    }
}
