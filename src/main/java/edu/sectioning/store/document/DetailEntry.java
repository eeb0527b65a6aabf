package edu.sectioning.store.document;

import com.fasterxml.jackson.annotation.JsonInclude;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.term.result.SeatDetail;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored form of a {@link SeatDetail}. Only a change of time, room or teacher has {@code from} and {@code to}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DetailEntry(
        SeatDetail.Kind kind,
        String module,
        int group,
        @Nullable List<MeetingEntry> from,
        @Nullable List<MeetingEntry> to) {
    /** A meeting as it was then, in the API's spelling. It has {@code dates} unless it recurs by week. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record MeetingEntry(
            String day,
            String start,
            String end,
            List<Integer> weeks,
            @Nullable List<String> dates,
            @Nullable String site,
            @Nullable String room,
            @Nullable String teacher) {
        static MeetingEntry of(Meeting meeting) {
            return new MeetingEntry(
                    meeting.dayCode(),
                    Meeting.clock(meeting.start()),
                    Meeting.clock(meeting.end()),
                    meeting.weeks().list(),
                    meeting.isOnDates()
                            ? meeting.dates().stream().map(LocalDate::toString).toList()
                            : null,
                    meeting.resources().site(),
                    meeting.resources().room(),
                    meeting.resources().teacher());
        }

        public Meeting toMeeting() {
            return new Meeting(
                    Stream.of(DayOfWeek.values())
                            .filter(weekday -> weekday.name().startsWith(day))
                            .findFirst()
                            .orElseThrow(),
                    minutes(start),
                    minutes(end),
                    Weeks.of(weeks),
                    dates == null
                            ? List.of()
                            : dates.stream().map(LocalDate::parse).toList(),
                    new Resources(site, room, teacher),
                    null);
        }

        private static int minutes(String clock) {
            return 60 * Integer.parseInt(clock, 0, 2, 10) + Integer.parseInt(clock, 3, 5, 10);
        }
    }

    static DetailEntry of(SeatDetail detail) {
        return new DetailEntry(
                detail.kind(), detail.module(), detail.group(), entries(detail.from()), entries(detail.to()));
    }

    private static @Nullable List<MeetingEntry> entries(List<Meeting> meetings) {
        return meetings.isEmpty()
                ? null
                : meetings.stream().map(MeetingEntry::of).toList();
    }
}
