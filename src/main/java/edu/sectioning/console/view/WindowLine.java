package edu.sectioning.console.view;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.TeachingCalendar;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of the two periods in which students may act, as a sentence with its times in the term's zone. */
public record WindowLine(boolean open, String sentence) {
    public static WindowLine of(SelfService.@Nullable Window window, Settings settings, Instant now, Words words) {
        if (window == null) {
            return new WindowLine(false, words.say("periodUnset"));
        }
        ZoneId zone = zone(settings);
        DateTimeFormatter format = format(settings, words);
        String key = now.isBefore(window.from()) ? "periodAhead" : window.contains(now) ? "periodOpen" : "periodOver";
        return new WindowLine(
                window.contains(now),
                words.say(key, format.format(window.from()), format.format(window.until()), zone));
    }

    public static DateTimeFormatter format(Settings settings, Words words) {
        return DateTimeFormatter.ofPattern(words.say("periodPattern"), Locale.forLanguageTag(words.language()))
                .withZone(zone(settings));
    }

    /** A term without a time zone uses UTC. */
    public static ZoneId zone(Settings settings) {
        TeachingCalendar calendar = settings.calendar();
        return calendar == null || calendar.zone() == null ? ZoneId.of("UTC") : calendar.zone();
    }
}
