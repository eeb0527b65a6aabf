package edu.sectioning.store.mail;

import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.store.document.Documents;
import edu.sectioning.term.mail.Agenda;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The stored form of an {@link Agenda}. Its names are a stored format: add to them, and never change one. */
record AgendaDocument(int weeks, Map<String, ToldGroup> groups) {

    record ToldGroup(int number, List<ToldMeeting> meetings) {}

    /** {@code weeks} has a bit for each week. */
    record ToldMeeting(
            DayOfWeek day,
            int start,
            int end,
            long weeks,
            List<String> dates,
            @Nullable String site,
            @Nullable String room) {
        static ToldMeeting of(Meeting meeting) {
            return new ToldMeeting(
                    meeting.day(),
                    meeting.start(),
                    meeting.end(),
                    meeting.weeks().mask(),
                    meeting.dates().stream().map(LocalDate::toString).toList(),
                    meeting.resources().site(),
                    meeting.resources().room());
        }

        Meeting meeting() {
            return new Meeting(
                    day,
                    start,
                    end,
                    new Weeks(weeks),
                    dates.stream().map(LocalDate::parse).toList(),
                    new Resources(site, room, null),
                    null);
        }
    }

    static String write(Agenda agenda) {
        Map<String, ToldGroup> groups = new TreeMap<>();
        agenda.entries()
                .forEach((module, entry) -> groups.put(
                        module,
                        new ToldGroup(
                                entry.group(),
                                entry.meetings().stream().map(ToldMeeting::of).toList())));
        return Documents.write(new AgendaDocument(agenda.weeks(), groups));
    }

    static Agenda read(String text) {
        AgendaDocument document = Documents.readKnownFields(text, AgendaDocument.class);
        Map<String, Agenda.Entry> entries = new TreeMap<>();
        document.groups.forEach((module, group) -> entries.put(
                module,
                new Agenda.Entry(
                        group.number,
                        group.meetings.stream().map(ToldMeeting::meeting).toList())));
        return new Agenda(document.weeks, entries);
    }
}
