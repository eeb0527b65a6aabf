package edu.sectioning.console.term;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edu.sectioning.console.form.FormInput;
import edu.sectioning.console.form.FormState;
import edu.sectioning.console.text.ConsoleMessage;
import edu.sectioning.console.view.WindowLine;
import edu.sectioning.domain.input.Range;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The fields of the settings form. The calendar and the travel times have forms of their own. */
final class SettingsFields {
    private SettingsFields() {}

    static FormState of(Settings settings) {
        FormState state = new FormState()
                .set("name", settings.name())
                .set("slack", settings.slack())
                .set("ignoreUnknown", settings.ignoreUnknown())
                .set("makeRoom", settings.makeRoom())
                .set("keepFirst", settings.keepFirst())
                .set("language", settings.language())
                .set("notify", settings.notifies())
                .set("exclusiveTeacher", settings.exclusive().contains(Resources.Kind.TEACHER))
                .set("exclusiveRoom", settings.exclusive().contains(Resources.Kind.ROOM));
        ZoneId zone = WindowLine.zone(settings);
        setWindow(state, "wishes", settings.selfService().wishes(), zone);
        setWindow(state, "changes", settings.selfService().changes(), zone);
        return state;
    }

    private static void setWindow(FormState state, String name, SelfService.@Nullable Window window, ZoneId zone) {
        if (window != null) {
            state.set(name + "From", shown(window.from(), zone)).set(name + "Until", shown(window.until(), zone));
        }
    }

    private static LocalDateTime shown(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).truncatedTo(ChronoUnit.MINUTES);
    }

    /** Returns the body that {@code PATCH /terms/{t}} would be sent. */
    static ObjectNode patch(FormInput input, Settings stored) {
        ObjectNode patch = JsonNodeFactory.instance
                .objectNode()
                .put("name", input.text("name"))
                .put("slack", input.number("slack", Range.COUNT))
                .put("ignoreUnknown", input.has("ignoreUnknown"))
                .put("makeRoom", input.text("makeRoom"))
                .put("keepFirst", input.text("keepFirst"))
                .put("language", input.text("language"))
                .put("notify", input.has("notify"));
        ArrayNode exclusive = patch.putArray("exclusive");
        if (input.has("exclusiveTeacher")) {
            exclusive.add("teacher");
        }
        if (input.has("exclusiveRoom")) {
            exclusive.add("room");
        }
        ObjectNode windows = patch.putObject("selfService");
        ZoneId zone = WindowLine.zone(stored);
        putWindow(windows, input, "wishes", stored.selfService().wishes(), zone);
        putWindow(windows, input, "changes", stored.selfService().changes(), zone);
        input.throwIfFaulty();
        return patch;
    }

    private static void putWindow(
            ObjectNode windows, FormInput input, String name, SelfService.@Nullable Window stored, ZoneId zone) {
        String fromField = name + "From";
        String untilField = name + "Until";
        if (!input.has(fromField) && !input.has(untilField)) {
            return;
        }
        input.require(fromField, untilField);
        Instant from = instant(input, fromField, stored == null ? null : stored.from(), zone);
        Instant until = instant(input, untilField, stored == null ? null : stored.until(), zone);
        if (from == null || until == null) {
            return;
        }
        if (!until.isAfter(from)) {
            input.fault(untilField, ConsoleMessage.WINDOW_ORDER.with());
        }
        windows.putObject(name).put("from", from.toString()).put("until", until.toString());
    }

    /** An unchanged field keeps its instant, since it shows neither seconds nor which of a repeated hour is meant. */
    private static @Nullable Instant instant(FormInput input, String field, @Nullable Instant stored, ZoneId zone) {
        LocalDateTime typed = input.dateAndTime(field);
        if (typed == null) {
            return null;
        }
        if (stored != null && typed.equals(shown(stored, zone))) {
            return stored;
        }
        if (zone.getRules().getValidOffsets(typed).isEmpty()) {
            input.fault(
                    field, ConsoleMessage.SKIPPED_TIME.with(typed.toLocalTime().toString(), zone.getId()));
        }
        return typed.atZone(zone).toInstant();
    }
}
