package edu.sectioning.spreadsheet.timetable;

import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.spreadsheet.Column;
import edu.sectioning.spreadsheet.cells.Days;
import edu.sectioning.spreadsheet.cells.Keywords;
import edu.sectioning.spreadsheet.cells.Labels;
import edu.sectioning.spreadsheet.cells.Names;
import edu.sectioning.spreadsheet.reading.Line;
import edu.sectioning.spreadsheet.reading.MeetingCells;
import edu.sectioning.spreadsheet.reading.Reading;
import java.util.ArrayList;
import java.util.List;

/** The meetings of a timetable's row, each with the site, the room and the teacher that the row gives it. */
final class MeetingRows {
    /** Stands for a placeholder such as N.N., which unlike an empty cell does not take the value of the slot's other rows. */
    static final String NOBODY = "";

    private final Reading reading;
    private final Names sites;

    MeetingRows(Reading reading, Timetable current) {
        this.reading = reading;
        this.sites = Names.ofSites(current);
    }

    List<Meeting> read(Line line) {
        List<Meeting> meetings = new ArrayList<>();
        for (int index = 0; index < reading.header().meetings(); index++) {
            line.turnTo(index);
            MeetingCells cells = new MeetingCells(reading, line);
            if (!cells.isUntimed() || !cells.hasNoDay()) {
                Resources given = resources(line);
                cells.read(false).forEach(meeting -> meetings.add(meeting.with(withPlace(given, meeting, line))));
            } else if (index == 0) {
                noteUntimed(line, cells);
            }
        }
        line.turnTo(0);
        return meetings;
    }

    Resources resources(Line line) {
        return new Resources(
                line.read(Column.SITE, cell -> isOpen(cell.text(), line) ? NOBODY : sites.learn(Labels.id(cell))),
                line.read(Column.ROOM, cell -> named(Labels.text(cell), line)),
                line.read(Column.TEACHER, cell -> teachers(Labels.text(cell), line)));
    }

    /** A placeholder among several teachers is left out, or it would be double-booked like a person. */
    private String teachers(String text, Line line) {
        List<String> all = new Resources(null, null, text).teachers();
        List<String> people = all.stream().filter(name -> !isOpen(name, line)).toList();
        return people.equals(all) ? named(text, line) : String.join(Resources.BETWEEN_TEACHERS, people);
    }

    /** A cell of days and hours may end in the room. */
    private Resources withPlace(Resources given, Meeting meeting, Line line) {
        String place = meeting.resources().room();
        if (place == null || reading.header().has(Column.ROOM)) {
            return given;
        }
        reading.note("place", TimetableRowMessage.PLACE_AS_ROOM.with(Quote.of(place), line.number()));
        return new Resources(given.site(), named(place, line), given.teacher());
    }

    private String named(String text, Line line) {
        return isOpen(text, line) ? NOBODY : text;
    }

    /** Banner marks the primary instructor, as in {@code TBA (P)}. */
    private boolean isOpen(String text, Line line) {
        String bare = text.endsWith("(P)") ? text.substring(0, text.length() - "(P)".length()) : text;
        boolean open = Keywords.PLACEHOLDER.has(bare) || text.chars().allMatch(sign -> sign == '?');
        if (open) {
            reading.note("placeholder", TimetableRowMessage.PLACEHOLDERS.with(Quote.of(text), line.number()));
        }
        return open;
    }

    private void noteUntimed(Line line, MeetingCells cells) {
        if (line.has(Column.DAY) || line.has(Column.SLOT) || cells.hasHours()) {
            reading.note("untimed", TimetableRowMessage.UNTIMED_ROWS.with(line.number()));
            String said = line.cell(reading.header().hasPatterns() ? Column.TIME : Column.DAY)
                    .text();
            if (!said.isEmpty() && !Days.meansNoMeeting(said) && !Days.areDays(said)) {
                reading.noteOneOfMany(
                        "untimed " + said, TimetableRowMessage.REMARK_AS_UNTIMED.with(Quote.of(said), line.number()));
            }
        } else {
            line.fault(
                    reading.header().hasPatterns() ? Column.TIME : Column.DAY,
                    TimetableRowMessage.NO_DAY_AND_TIME.with());
        }
    }
}
