package edu.sectioning.store.document;

import com.fasterxml.jackson.annotation.JsonInclude;
import edu.sectioning.domain.student.Enrolment;
import edu.sectioning.domain.student.Request;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.term.revision.Revision;
import edu.sectioning.term.revision.RevisionedStudent;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.StudentRecord;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stored form of a student. Its names are a stored format: add to them, and never change one. */
public record StudentDocument(
        List<StoredEnrolment> modules,
        @Nullable List<String> repeats,
        @Nullable String cohort,
        @Nullable List<Absence> unavailable,
        @Nullable String learningGroup,
        @Nullable String carPool,
        int priority,
        @Nullable String name,
        @Nullable String username,
        @Nullable String email,
        @Nullable List<String> overlapWaivers,
        @Nullable List<String> exempt,
        @Nullable List<StoredWish> wishes,
        @Nullable List<Absence> avoids,
        @Nullable List<StoredRequest> requests,
        StoredRevisions stamps,
        boolean exact,
        long changedAt,
        long version,
        Cause cause) {

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    record StoredEnrolment(String id, long arrival, int group, boolean pinned, boolean overbooked) {}

    record StoredWish(String module, String slot, int rank) {}

    record StoredRequest(String module, List<Integer> groups, long madeAt) {}

    record Absence(
            DayOfWeek day,
            int start,
            int end,
            @Nullable List<Integer> weeks,
            @Nullable List<String> dates) {
        static Absence of(Meeting meeting) {
            return new Absence(
                    meeting.day(),
                    meeting.start(),
                    meeting.end(),
                    meeting.weeks().isEvery() ? null : meeting.weeks().list(),
                    stored(meeting.dates(), LocalDate::toString));
        }

        Meeting meeting() {
            return dates != null
                    ? Meeting.onDates(loaded(dates, LocalDate::parse), start, end)
                    : new Meeting(day, start, end, weeks == null ? Weeks.EVERY : Weeks.of(weeks));
        }
    }

    /**
     * Each revision is a text such as {@code EVENT 12}.
     *
     * @param laterFields those of the fields that the first release lacks. A snapshot gives every field a revision, and
     *     that release could not load a student who has an unknown one in {@code fields}
     */
    record StoredRevisions(
            long revision,
            String wholeList,
            Map<String, String> modules,
            Map<StudentField, String> fields,
            @Nullable Map<StudentField, String> laterFields) {
        static StoredRevisions of(RevisionedStudent student) {
            Map<StudentField, String> first = new EnumMap<>(StudentField.class);
            Map<StudentField, String> later = new EnumMap<>(StudentField.class);
            student.fields()
                    .forEach((field, revision) ->
                            (field.compareTo(StudentField.USERNAME) <= 0 ? first : later).put(field, text(revision)));
            return new StoredRevisions(
                    student.revision(),
                    text(student.wholeList()),
                    mapped(student.modules(), StoredRevisions::text),
                    first,
                    later.isEmpty() ? null : later);
        }

        RevisionedStudent on(StudentEntry values) {
            Map<StudentField, String> all = new HashMap<>(fields);
            all.putAll(Objects.requireNonNullElse(laterFields, Map.of()));
            return new RevisionedStudent(
                    values,
                    mapped(all, StoredRevisions::revision),
                    mapped(modules, StoredRevisions::revision),
                    revision(wholeList),
                    revision);
        }

        private static String text(Revision revision) {
            return revision.source() + " " + revision.revision();
        }

        private static Revision revision(String text) {
            int space = text.indexOf(' ');
            return new Revision(
                    Revision.Source.valueOf(text.substring(0, space)), Long.parseLong(text.substring(space + 1)));
        }

        private static <K, A, B> Map<K, B> mapped(Map<K, A> map, Function<A, B> mapping) {
            return map.isEmpty()
                    ? Map.of()
                    : map.entrySet().stream()
                            .collect(Collectors.toUnmodifiableMap(
                                    Map.Entry::getKey, entry -> mapping.apply(entry.getValue())));
        }
    }

    public static String write(StudentRecord record) {
        StudentEntry values = record.revisioned().values();
        StudentDetails details = values.details();
        Map<String, Enrolment> enrolments = record.enrolments();
        return Documents.write(new StudentDocument(
                values.modules().stream()
                        .map(module -> stored(Objects.requireNonNull(enrolments.get(module))))
                        .toList(),
                stored(values.repeats(), Function.identity()),
                details.cohort(),
                stored(details.unavailable(), Absence::of),
                details.learningGroup(),
                details.carPool(),
                details.priority(),
                details.name(),
                details.username(),
                details.email(),
                stored(details.overlapWaivers(), Function.identity()),
                stored(details.exempt(), Function.identity()),
                stored(details.wishes(), wish -> new StoredWish(wish.module(), wish.slot(), wish.rank())),
                stored(details.avoids(), Absence::of),
                stored(
                        record.requests(),
                        request -> new StoredRequest(request.module(), request.groups(), request.madeAt())),
                StoredRevisions.of(record.revisioned()),
                record.exact(),
                record.versions().changedAt(),
                record.versions().announcedAt(),
                record.versions().cause()));
    }

    public static StudentRecord read(String id, String text, Timetable timetable) {
        return Documents.read(text, StudentDocument.class, document -> document.record(id, timetable));
    }

    /** An empty list is left out. */
    private static <A, B> @Nullable List<B> stored(List<A> values, Function<A, B> mapping) {
        return values.isEmpty() ? null : values.stream().map(mapping).toList();
    }

    private static <A, B> List<B> loaded(@Nullable List<A> stored, Function<A, B> mapping) {
        return stored == null ? List.of() : stored.stream().map(mapping).toList();
    }

    private static StoredEnrolment stored(Enrolment enrolment) {
        Seat seat = Objects.requireNonNullElse(enrolment.seat(), new Seat(0, false, false));
        return new StoredEnrolment(
                enrolment.module(), enrolment.arrival(), seat.group(), seat.pinned(), seat.overbooked());
    }

    private StudentRecord record(String id, Timetable timetable) {
        List<String> repeated = repeats == null ? List.of() : repeats;
        List<Enrolment> enrolments = new ArrayList<>();
        for (StoredEnrolment stored : modules) {
            // It takes the timetable's own string, so that a large term holds each id once.
            String module = timetable.module(stored.id).map(Module::id).orElse(stored.id);
            Seat seat = stored.group > 0 ? new Seat(stored.group, stored.pinned, stored.overbooked) : null;
            enrolments.add(new Enrolment(module, repeated.contains(module), stored.arrival, seat));
        }

        StudentEntry values = new StudentEntry(
                new StudentDetails(
                        id,
                        cohort,
                        loaded(unavailable, Absence::meeting),
                        learningGroup,
                        carPool,
                        priority,
                        name,
                        username,
                        email,
                        loaded(overlapWaivers, Function.identity()),
                        loaded(exempt, Function.identity()),
                        loaded(wishes, wish -> new Wish(wish.module, wish.slot, wish.rank)),
                        loaded(avoids, Absence::meeting)),
                enrolments.stream().map(Enrolment::module).toList(),
                repeated);
        return StudentRecord.of(
                        timetable,
                        stamps.on(values),
                        enrolments,
                        exact,
                        new StudentRecord.Versions(changedAt, version, cause))
                .withRequests(loaded(
                        requests, stored -> new Request(stored.module, List.copyOf(stored.groups), stored.madeAt)));
    }
}
