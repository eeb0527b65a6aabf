package edu.sectioning.console.modules;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.calendar.TypedDates;
import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.form.FormState;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.console.text.Words;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.input.Range;
import edu.sectioning.domain.input.Runs;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.Slot;
import edu.sectioning.domain.timetable.Weeks;
import edu.sectioning.spreadsheet.cells.Clock;
import edu.sectioning.spreadsheet.cells.WeekLists;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of the slot editor. Row n is the slot's n-th meeting, and the rows after those add meetings. */
final class SlotFields {
    private static final List<String> OF_MEETING =
            List.of("day", "start", "end", "weeks", "dates", "site", "room", "teacher");

    private final FormInput input;
    private final Settings settings;

    /** The row of each meeting that was written. It differs from the meeting's index once a row is removed. */
    private final List<Integer> rows = new ArrayList<>();

    SlotFields(FormInput input, Settings settings) {
        this.input = input;
        this.settings = settings;
    }

    static FormState of(Slot slot, Words words) {
        FormState state = new FormState().set("capacity", slot.capacity());
        setResources(state, "", slot.resources());
        DateTimeFormatter format = DateTimeFormatter.ofPattern(words.say("typedDatePattern"), Locale.ROOT);
        for (int row = 0; row < slot.meetings().size(); row++) {
            Meeting meeting = slot.meetings().get(row);
            setResources(state, "-" + row, meeting.resources());
            state.set("day-" + row, meeting.isOnDates() ? null : meeting.dayCode())
                    .set("start-" + row, Meeting.clock(meeting.start()))
                    .set("end-" + row, Meeting.clock(meeting.end()))
                    .set(
                            "weeks-" + row,
                            meeting.weeks().isEvery()
                                    ? null
                                    : typed(meeting.weeks().list()))
                    .set("dates-" + row, joined(meeting.dates().stream().map(format::format)));
        }
        return state;
    }

    private static void setResources(FormState state, String row, Resources resources) {
        state.set("site" + row, resources.site())
                .set("room" + row, resources.room())
                .set("teacher" + row, resources.teacher());
    }

    /** Such as {@code 1-7, 9}, which is how weeks are typed. */
    private static String typed(List<Integer> weeks) {
        return Runs.ofNumbers(weeks, "-");
    }

    private static String joined(Stream<?> values) {
        return values.map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** Changes only what the editor shows, so that the slot keeps its other fields. */
    void writeTo(ObjectNode slot) {
        rows.clear();
        slot.put("capacity", input.number("capacity", Range.COUNT));
        putResources(slot, "");
        JsonNode stored = slot.path("meetings");
        ArrayNode meetings = slot.putArray("meetings");
        for (int index = 0; index <= stored.size(); index++) {
            String row = "-" + index;
            if (!input.has("remove" + row) && OF_MEETING.stream().anyMatch(name -> input.has(name + row))) {
                rows.add(index);
                writeMeeting(stored.get(index) instanceof ObjectNode old ? old : meetings.objectNode(), row, meetings);
            }
        }
        if (stored.isMissingNode() && meetings.isEmpty()) {
            input.require("day-0", "start-0", "end-0");
        }
        input.throwIfFaulty();
    }

    private void writeMeeting(ObjectNode meeting, String row, ArrayNode meetings) {
        meetings.add(meeting);
        input.require("start" + row, "end" + row);
        Integer start = input.cell("start" + row, Clock::read, ConsoleMessage.TIME_OF_DAY.with());
        Integer end = input.cell("end" + row, Clock::read, ConsoleMessage.TIME_OF_DAY.with());
        if (start != null && end != null) {
            Meeting.orderFault(start, end).ifPresent(fault -> input.fault("end" + row, fault));
            meeting.put("start", Meeting.clock(start)).put("end", Meeting.clock(end));
        }
        putResources(meeting, row);
        if (input.has("dates" + row)) {
            putDates(meeting, "dates" + row);
        } else {
            input.require("day" + row);
            meeting.put("day", input.typed("day" + row)).remove("dates");
            putWeeks(meeting, "weeks" + row);
        }
    }

    private void putDates(ObjectNode meeting, String field) {
        if (!settings.hasFirstMonday()) {
            input.fault(field, ConsoleMessage.NEEDS_FIRST_MONDAY.with());
            return;
        }
        ArrayNode list = meeting.remove(List.of("day", "weeks", "weekRule")).putArray("dates");
        // A block course may lie before the teaching weeks, so a date without a year could mean either of two.
        TypedDates typed = TypedDates.read(input.typed(field), null);
        typed.unreadable().forEach(text -> input.fault(field, ConsoleMessage.NO_DATE.with(Quote.of(text))));
        typed.ambiguous().forEach(text -> input.fault(field, ConsoleMessage.AMBIGUOUS_DATE.with(Quote.of(text))));
        for (TypedDates.DateRange range : typed.periods()) {
            long days = ChronoUnit.DAYS.between(range.from(), range.until()) + 1;
            if (days < 1 || list.size() + days > Limits.DATES_OF_MEETING) {
                input.fault(
                        field, ConsoleMessage.BAD_DATE_RANGE.with(Quote.of(range.typed()), Limits.DATES_OF_MEETING));
                return;
            }
            range.from().datesUntil(range.until().plusDays(1)).forEach(date -> list.add(date.toString()));
        }
    }

    /** Weeks that follow from a rule, such as the odd weeks of the year, keep it unless they are edited. */
    private void putWeeks(ObjectNode meeting, String field) {
        if (input.typed(field)
                .equals(typed(
                        meeting.path("weeks").valueStream().map(JsonNode::asInt).toList()))) {
            if (meeting.has("weekRule")) {
                meeting.remove("weeks");
            }
            return;
        }
        meeting.remove(List.of("weeks", "weekRule"));
        Weeks weeks = input.cell(
                field,
                new WeekLists(WeekLists.Parity.TEACHING, settings.weeks(), List.of())::read,
                ConsoleMessage.WEEK_LIST.with(settings.weeks()));
        if (weeks != null && !weeks.isEvery()) {
            weeks.list().forEach(meeting.putArray("weeks")::add);
        }
    }

    private void putResources(ObjectNode json, String row) {
        json.put("site", input.id("site" + row))
                .put("room", input.text("room" + row))
                .put("teacher", input.text("teacher" + row));
    }

    /** Names the field for a path such as {@code slots/0/meetings/1/weeks}, or gives an empty text. */
    String fieldAt(Fault.Path path) {
        List<Object> steps = path.steps();
        return steps.size() > 4
                        && steps.get(3) instanceof Integer meeting
                        && meeting < rows.size()
                        && OF_MEETING.contains(steps.get(4).toString())
                ? steps.get(4) + "-" + rows.get(meeting)
                : "";
    }
}
