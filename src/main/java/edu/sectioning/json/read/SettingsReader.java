package edu.sectioning.json.read;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Quote;
import edu.sectioning.domain.input.Range;
import edu.sectioning.domain.timetable.Resources;
import edu.sectioning.domain.timetable.SelfService;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.domain.timetable.TimetableMessage;
import edu.sectioning.domain.timetable.Travel;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the settings of a term. */
final class SettingsReader {
    static final List<String> FIELDS = List.of(
            "name",
            "slack",
            "ignoreUnknown",
            "calendar",
            "makeRoom",
            "travel",
            "exclusive",
            "keepFirst",
            "selfService",
            "language",
            "notify");

    private static final List<String> CALENDAR = List.of("firstMonday", "weeks", "zone", "breakWeeks", "holidays");

    private static final List<String> WAY = List.of("between", "minutes");
    private static final List<String> WINDOWS = List.of("wishes", "changes");
    private static final List<String> WINDOW = List.of("from", "until");

    private SettingsReader() {}

    /** A setting that is absent stays as in {@code before}; a null clears it. */
    static Settings read(Value term, Settings before) {
        Value name = term.get("name");
        Value slack = term.get("slack");
        Value ignoreUnknown = term.get("ignoreUnknown");
        Value calendar = term.get("calendar");
        Value makeRoom = term.get("makeRoom");
        Value travel = term.get("travel");
        Value exclusive = term.get("exclusive");
        Value keepFirst = term.get("keepFirst");
        Value selfService = term.get("selfService");
        Value language = term.get("language");
        Value notify = term.get("notify");
        return new Settings(
                name.exists() ? name.text() : before.name(),
                slack.exists() ? slack.integer(Range.COUNT, 0) : before.slack(),
                ignoreUnknown.exists() ? ignoreUnknown.flag(false) : before.ignoreUnknown(),
                calendar.exists() ? calendar(calendar) : before.calendar(),
                makeRoom.exists()
                        ? Objects.requireNonNullElse(makeRoom.choice(Settings.MakeRoom.class), Settings.MakeRoom.NEVER)
                        : before.makeRoom(),
                travel.exists() ? travel(travel) : before.travel(),
                exclusive.exists() ? exclusive(exclusive) : before.exclusive(),
                keepFirst.exists() ? keepFirst.choice(Settings.KeepFirst.class) : before.keepFirst(),
                selfService.exists() ? selfService(selfService) : before.selfService(),
                language.exists()
                        ? Objects.requireNonNullElse(language.choice(Settings.Language.class), Settings.Language.EN)
                        : before.language(),
                notify.exists() ? notify.flag(false) : before.notifies());
    }

    /** A pair may stand twice, in either order, if its minutes agree. */
    private static Travel travel(Value list) {
        Map<List<String>, Travel.Way> ways = new LinkedHashMap<>();
        for (Value item : list.items(Limits.TRAVEL_PAIRS)) {
            if (!item.isObject(WAY)) {
                continue;
            }
            int before = list.faults().count();
            Value between = item.get("between");
            if (!between.node().isArray() || between.node().size() != 2) {
                between.expected(ValueMessage.TWO_SITES.with());
            }
            List<String> sites = list.faults().count() == before ? between.list(2, Value::id) : List.of();
            int minutes = item.get("minutes").integer(Range.TRAVEL_MINUTES);
            if (list.faults().count() == before) {
                Travel.Way earlier = ways.putIfAbsent(
                        sites.stream().sorted().toList(), new Travel.Way(sites.get(0), sites.get(1), minutes));
                if (earlier != null && earlier.minutes() != minutes) {
                    item.get("minutes")
                            .fault(TimetableMessage.TWO_TRAVEL_TIMES.with(
                                    Quote.of(sites.get(0)), Quote.of(sites.get(1)), earlier.minutes(), minutes));
                }
            }
        }
        return new Travel(List.copyOf(ways.values()));
    }

    private static Set<Resources.Kind> exclusive(Value list) {
        return list.items(Limits.ENTRIES_IN_LIST).stream()
                .map(item -> item.choice(Resources.Kind.class))
                .filter(Objects::nonNull)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static SelfService selfService(Value value) {
        return value.isPresent() && value.isObject(WINDOWS)
                ? new SelfService(window(value.get("wishes")), window(value.get("changes")))
                : SelfService.CLOSED;
    }

    private static SelfService.@Nullable Window window(Value value) {
        if (!value.isPresent() || !value.isObject(WINDOW)) {
            return null;
        }
        Instant from = instant(value.get("from"));
        Instant until = instant(value.get("until"));
        if (from == null || until == null) {
            return null;
        }
        if (!until.isAfter(from)) {
            value.get("until").expected(ValueMessage.INSTANT_AFTER.with(from.toString()));
        }
        return new SelfService.Window(from, until);
    }

    private static @Nullable Instant instant(Value value) {
        String text = Ids.normal(value.node().asText());
        Optional<Instant> instant = text.matches("[12]\\d{3}-.*")
                ? Value.parsed(() -> OffsetDateTime.parse(text).toInstant())
                : Optional.empty();
        if (instant.isEmpty()) {
            value.expected(ValueMessage.INSTANT.with());
        }
        return instant.orElse(null);
    }

    private static @Nullable TeachingCalendar calendar(Value value) {
        if (!value.isPresent() || !value.isObject(CALENDAR)) {
            return null;
        }
        int before = value.faults().count();
        int weeks = value.get("weeks").integer(Range.WEEK, Limits.WEEKS);
        boolean valid = value.faults().count() == before;
        Value first = value.get("firstMonday");
        return new TeachingCalendar(
                first.isPresent() ? monday(first) : null,
                valid ? weeks : Limits.WEEKS,
                zone(value.get("zone")),
                value.get("breakWeeks").list(Limits.ENTRIES_IN_LIST, SettingsReader::monday),
                value.get("holidays").list(Limits.ENTRIES_IN_LIST, Value::date));
    }

    private static LocalDate monday(Value value) {
        LocalDate date = value.date();
        if (date.getDayOfWeek() != DayOfWeek.MONDAY) {
            value.expected(ValueMessage.MONDAY.with(date.with(DayOfWeek.MONDAY).toString()));
        }
        return date;
    }

    private static @Nullable ZoneId zone(Value value) {
        if (!value.isPresent()) {
            return null;
        }
        String text = Ids.normal(value.node().asText());
        Optional<ZoneId> zone = Value.parsed(() -> ZoneId.of(text))
                .or(() -> ZoneId.getAvailableZoneIds().stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .map(ZoneId::of));
        if (zone.isEmpty()) {
            value.expected(ValueMessage.ZONE.with());
        }
        return zone.orElse(null);
    }
}
