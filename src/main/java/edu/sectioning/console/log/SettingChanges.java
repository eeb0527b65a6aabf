package edu.sectioning.console.log;

import edu.sectioning.console.calendar.CalendarForm;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.WindowLine;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says which settings differ, in the words of their forms. Travel times are compared with the timetable. */
final class SettingChanges {
    private final Settings settings;
    private final Words words;
    private final Map<String, String> values = new LinkedHashMap<>();

    private SettingChanges(Settings settings, Words words) {
        this.settings = settings;
        this.words = words;
        put("input_name", settings.name());
        put("input_slack", settings.slack());
        putTick("input_ignoreUnknown", settings.ignoreUnknown());
        put("input_makeRoom", words.say(keyOf(settings.makeRoom())));
        put("input_keepFirst", words.say(keyOf(settings.keepFirst())));
        putTick("input_exclusiveTeacher", settings.exclusive().contains(Resources.Kind.TEACHER));
        putTick("input_exclusiveRoom", settings.exclusive().contains(Resources.Kind.ROOM));
        putWindow("input_wishes", settings.selfService().wishes());
        putWindow("input_changes", settings.selfService().changes());
        put(
                "input_language",
                words.say(settings.language() == Settings.Language.DE ? "termLanguageDe" : "termLanguageEn"));
        putTick("input_notify", settings.notifies());
        CalendarForm calendar = CalendarForm.of(settings, words);
        put("input_weeks", calendar.value("weeks"));
        for (String field : List.of("firstMonday", "zone", "breakWeeks", "holidays")) {
            put("dates_" + field, calendar.value(field));
        }
    }

    static List<String> between(Settings before, Settings after, Words words) {
        Map<String, String> was = new SettingChanges(before, words).values;
        return new SettingChanges(after, words)
                .values.entrySet().stream()
                        .filter(setting -> !setting.getValue().equals(was.get(setting.getKey())))
                        .map(setting -> UndoEffects.change(
                                words.say(setting.getKey()),
                                was.getOrDefault(setting.getKey(), ""),
                                setting.getValue()))
                        .toList();
    }

    private static String keyOf(Settings.MakeRoom makeRoom) {
        return switch (makeRoom) {
            case NEVER -> "roomNever";
            case OWN -> "roomOwn";
            case ANYONE -> "roomAnyone";
        };
    }

    private static String keyOf(Settings.@Nullable KeepFirst keepFirst) {
        if (keepFirst == null) {
            return "keepAny";
        }
        return keepFirst == Settings.KeepFirst.REPEATS ? "keepRepeats" : "keepFirstAttempts";
    }

    private void putWindow(String label, SelfService.@Nullable Window window) {
        DateTimeFormatter format = WindowLine.format(settings, words);
        put(label + "From", window == null ? null : format.format(window.from()));
        put(label + "Until", window == null ? null : format.format(window.until()));
    }

    private void putTick(String label, boolean ticked) {
        put(label, words.say(ticked ? "settingOn" : "settingOff"));
    }

    private void put(String label, @Nullable Object value) {
        values.put(label, Objects.toString(value, ""));
    }
}
