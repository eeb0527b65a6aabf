package edu.sectioning.json.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Term;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Cohort;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.domain.timetable.Travel;
import edu.sectioning.domain.timetable.WeekRule;
import edu.sectioning.json.JsonNames;
import edu.sectioning.term.state.StudentRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a term in the form that an upload accepts. An absent field is left out and never written as null. */
public final class TermWriter {
    private TermWriter() {}

    public static ObjectNode term(Term term) {
        ObjectNode json = timetable(term.timetable());
        ArrayNode students = json.putArray("students");
        term.students().forEach(student -> students.add(student(student.entry())));
        return json;
    }

    public static ObjectNode timetable(Timetable timetable) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        Settings settings = timetable.settings();
        put(json, "name", settings.name());
        json.put("slack", settings.slack());
        if (settings.ignoreUnknown()) {
            json.put("ignoreUnknown", true);
        }
        if (settings.calendar() != null) {
            calendar(json.putObject("calendar"), settings.calendar());
        }
        if (settings.makeRoom() != Settings.MakeRoom.NEVER) {
            put(json, "makeRoom", settings.makeRoom());
        }
        for (Travel.Way way : settings.travel().ways()) {
            ObjectNode pair = json.withArrayProperty("travel").addObject();
            pair.putArray("between").add(way.one()).add(way.other());
            pair.put("minutes", way.minutes());
        }
        putAll(
                json,
                "exclusive",
                settings.exclusive().stream().sorted().map(JsonNames::of).toList());
        put(json, "keepFirst", settings.keepFirst());
        if (settings.language() != Settings.Language.EN) {
            put(json, "language", settings.language());
        }
        if (settings.notifies()) {
            json.put("notify", true);
        }
        window(json, "wishes", settings.selfService().wishes());
        window(json, "changes", settings.selfService().changes());
        ArrayNode modules = json.putArray("modules");
        timetable.modules().forEach(module -> module(modules.addObject(), module));
        ArrayNode cohorts = json.putArray("cohorts");
        for (Cohort cohort : timetable.cohorts()) {
            meetings(cohorts.addObject().put("id", cohort.id()).putArray("unavailable"), cohort.unavailable());
        }
        return json;
    }

    /** The enrolments that are set aside are listed too, so that uploading the student again loses none. */
    public static ObjectNode student(StudentRecord record) {
        ObjectNode json = student(record.listed());
        putAll(json, "ignored", record.ignoredModules());
        putAll(json, "excused", record.excusedModules());
        return json;
    }

    public static ObjectNode student(StudentEntry student) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", student.id());
        student.modules().forEach(json.putArray("modules")::add);

        putAll(json, "repeats", student.repeats());
        put(json, "cohort", student.details().cohort());
        if (!student.details().unavailable().isEmpty()) {
            meetings(json.putArray("unavailable"), student.details().unavailable());
        }
        put(json, "learningGroup", student.details().learningGroup());
        put(json, "carPool", student.details().carPool());
        if (student.details().priority() != 0) {
            json.put("priority", student.details().priority());
        }
        put(json, "name", student.details().name());
        put(json, "username", student.details().username());
        put(json, "email", student.details().email());
        putAll(json, "overlapWaivers", student.details().overlapWaivers());
        putAll(json, "exempt", student.details().exempt());
        for (Wish wish : student.details().wishes()) {
            json.withArrayProperty("wishes")
                    .addObject()
                    .put("module", wish.module())
                    .put("slot", wish.slot())
                    .put("rank", wish.rank());
        }
        if (!student.details().avoids().isEmpty()) {
            meetings(json.putArray("avoids"), student.details().avoids());
        }
        return json;
    }

    /** The module as {@code PUT} takes it. */
    public static ObjectNode module(Module module) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        module(json, module);
        return json;
    }

    private static void window(ObjectNode term, String name, SelfService.@Nullable Window window) {
        if (window != null) {
            term.withObjectProperty("selfService")
                    .putObject(name)
                    .put("from", window.from().toString())
                    .put("until", window.until().toString());
        }
    }

    private static void calendar(ObjectNode json, TeachingCalendar calendar) {
        put(json, "firstMonday", calendar.firstMonday());
        json.put("weeks", calendar.weeks());
        put(json, "zone", calendar.zone());
        putAll(json, "breakWeeks", calendar.breakWeeks());
        putAll(json, "holidays", calendar.holidays());
    }

    private static void module(ObjectNode json, Module module) {
        json.put("id", module.id());
        put(json, "course", module.course());
        put(json, "title", module.title());
        json.put("frequency", module.frequency());
        put(json, "groups", module.groups());
        put(json, "capacity", module.capacity());
        if (module.frozen()) {
            json.put("frozen", true);
        }
        if (module.mayOverlap() != Module.MayOverlap.NOBODY) {
            put(json, "mayOverlap", module.mayOverlap());
        }
        put(json, "minSize", module.minSize());
        putAll(json, "aliases", module.aliases());
        ArrayNode slots = json.putArray("slots");
        module.slots().forEach(slot -> slot(slots.addObject(), slot));
    }

    private static void slot(ObjectNode json, Slot slot) {
        json.put("id", slot.id());
        meetings(json.putArray("meetings"), slot.meetings());
        put(json, "maxGroups", slot.maxGroups());
        if (slot.subSlots() != null) {
            slot.subSlots().forEach(json.putArray("subSlots")::add);
        }
        put(json, "capacity", slot.capacity());
        if (slot.requires() != null) {
            json.putObject("requires")
                    .put("module", slot.requires().module())
                    .put("slot", slot.requires().slot());
        }
        putAll(json, "reservedFor", slot.reservedFor());
        resources(json, slot.resources());
    }

    private static void resources(ObjectNode json, Resources resources) {
        put(json, "room", resources.room());
        put(json, "teacher", resources.teacher());
        put(json, "site", resources.site());
    }

    public static void meetings(ArrayNode list, List<Meeting> meetings) {
        for (Meeting meeting : meetings) {
            ObjectNode json = list.addObject();
            put(json, "day", meeting.isOnDates() ? null : meeting.dayCode());
            putAll(json, "dates", meeting.dates());
            json.put("start", Meeting.clock(meeting.start())).put("end", Meeting.clock(meeting.end()));
            if (!meeting.weeks().isEvery()) {
                meeting.weeks().list().forEach(json.putArray("weeks")::add);
            }
            if (meeting.rule() != null) {
                weekRule(json.putObject("weekRule"), meeting.rule());
            }
            resources(json, meeting.resources());
        }
    }

    private static void weekRule(ObjectNode json, WeekRule rule) {
        put(json, "from", rule.from());
        put(json, "until", rule.until());
        put(json, "only", rule.only());
        if (!rule.among().isEvery()) {
            rule.among().list().forEach(json.putArray("among")::add);
        }
    }

    private static void put(ObjectNode json, String field, @Nullable Object value) {
        if (value instanceof Integer number) {
            json.put(field, number);
        } else if (value instanceof Enum<?> constant) {
            json.put(field, JsonNames.of(constant));
        } else if (value != null) {
            json.put(field, value.toString());
        }
    }

    private static void putAll(ObjectNode json, String field, List<?> values) {
        if (!values.isEmpty()) {
            ArrayNode list = json.putArray(field);
            values.forEach(value -> list.add(value.toString()));
        }
    }
}
