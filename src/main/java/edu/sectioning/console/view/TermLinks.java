package edu.sectioning.console.view;

import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.service.TimetableTag;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.state.Snapshot;
import java.util.Objects;

/**
 * A term as the layout names it, and the addresses of its pages. Modules, students and teachers are in the query, because their
 * ids may be any text, and a browser would resolve {@code ..} in a path.
 *
 * @param dated whether its weeks have dates, without which there are no calendar files
 * @param tag the timetable's tag, which a form sends back so that it changes only what it showed
 */
public record TermLinks(String id, String title, boolean published, boolean dated, String tag) {
    public static TermLinks of(String id, Schedule schedule) {
        Settings settings = schedule.timetable().settings();
        TeachingCalendar calendar = settings.calendar();
        return new TermLinks(
                id,
                Objects.requireNonNullElse(settings.name(), id),
                schedule.published(),
                calendar != null && calendar.firstMonday() != null,
                TimetableTag.of(schedule));
    }

    public static TermLinks of(Snapshot snapshot) {
        return of(snapshot.term(), snapshot.schedule());
    }

    public static Href home(String term) {
        return new Href("/terms").slash(term);
    }

    public static Href studentIn(String term, String student) {
        return home(term).slash("student").with("id", student);
    }

    public static Href teacherIn(String term, String teacher) {
        return home(term).slash("teacher").with("name", teacher);
    }

    public Href overview() {
        return home(id);
    }

    public Href at(String page) {
        return overview().slash(page);
    }

    public Href importing() {
        return new Href("/import").with("term", id);
    }

    public Href module(String module) {
        return at("module").with("id", module);
    }

    /** The editor of a slot, or of a new one if {@code slot} is empty. */
    public Href slot(String module, String slot) {
        return at("module").slash("slot").with("module", module).with("slot", slot);
    }

    public Href moduleRules(String module) {
        return at("module").slash("rules").with("module", module);
    }

    public Href rosters(String module) {
        return at("rosters").with("module", module);
    }

    public Href student(String student) {
        return studentIn(id, student);
    }

    public Href teacher(String teacher) {
        return teacherIn(id, teacher);
    }

    public Href options(String student, String module) {
        return at("options").with("student", student).with("module", module);
    }

    public Href solve(String solve) {
        return at("solves").slash(solve);
    }

    public Href download(String file) {
        return at("downloads").slash(file);
    }
}
