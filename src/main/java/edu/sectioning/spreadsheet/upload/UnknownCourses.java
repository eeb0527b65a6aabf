package edu.sectioning.spreadsheet.upload;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Nearest;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.reading.TableMessage;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.upload.Upload;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The enrolments of an upload that name nothing in the timetable, summed up by course.
 *
 * @param of how many enrolments the upload has in all
 * @param courses the largest first, at most {@value #LISTED}
 */
public record UnknownCourses(int enrolments, int of, List<Course> courses, String message) {
    static final int LISTED = 1000;

    /** A name that the timetable lacks, how many enrolled in it, and the name that it has in another letter case, if any. */
    public record Course(
            String name, int enrolments, @Nullable String suggestion) {}

    /** Null if every name is known. */
    public static @Nullable UnknownCourses in(Upload upload) {
        Timetable timetable = upload.timetable();
        Map<String, Integer> counts = new HashMap<>();
        for (StudentChange student : Objects.requireNonNullElse(upload.students(), List.<StudentChange>of())) {
            student.values().modules().forEach(name -> counts.merge(name, 1, Integer::sum));
        }
        int all = sum(counts);
        counts.keySet()
                .removeIf(
                        name -> timetable.module(timetable.expand(name).get(0)).isPresent());
        if (counts.isEmpty()) {
            return null;
        }
        List<Course> courses = counts.entrySet().stream()
                .map(count -> new Course(
                        count.getKey(),
                        count.getValue(),
                        timetable.inOtherCase(count.getKey()).orElse(null)))
                .sorted(Comparator.comparingInt(Course::enrolments).reversed().thenComparing(Course::name))
                .limit(LISTED)
                .toList();
        String most = courses.get(0).name();
        List<String> known = Stream.concat(
                        timetable.inOtherCase(most).stream(),
                        timetable.modules().stream().map(Module::id))
                .toList();
        Message advice = timetable.settings().ignoreUnknown()
                ? TableMessage.UNKNOWN_SET_ASIDE.with()
                : TableMessage.UNKNOWN_UNPLACED.with();
        String message = TableMessage.UNKNOWN_COURSES
                .with(sum(counts), all, counts.size(), Quote.of(most), Nearest.suggestion(most, known), advice)
                .text();
        return new UnknownCourses(sum(counts), all, courses, message);
    }

    private static int sum(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
