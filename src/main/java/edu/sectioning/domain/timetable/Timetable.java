package edu.sectioning.domain.timetable;

import edu.sectioning.domain.input.Limits;
import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.input.Nearest;
import edu.sectioning.domain.input.Quote;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A term without its students. Immutable; it works out once which sub-slots can hold a group. */
public final class Timetable {
    public static final Timetable EMPTY = new Timetable(Settings.DEFAULT, List.of(), List.of());

    private final Settings settings;
    private final List<Module> modules;
    private final List<Cohort> cohorts;
    private final List<SubSlot> subSlots = new ArrayList<>();
    private final Map<String, Module> modulesById = new HashMap<>();
    private final Map<String, Module> modulesByAlias = new HashMap<>();
    private final Map<String, String> namesByLowerCase = new HashMap<>();
    private final Map<String, Cohort> cohortsById = new HashMap<>();
    private final Map<String, List<String>> courses = new HashMap<>();
    private final Map<String, List<SubSlot>> subSlotsByModule = new HashMap<>();

    public Timetable(Settings settings, List<Module> modules, List<Cohort> cohorts) {
        this.settings = settings;
        this.modules = modules.stream().map(this::withCurrentWeeks).toList();
        this.cohorts = cohorts.stream()
                .map(cohort -> new Cohort(cohort.id(), withCurrentWeeks(cohort.unavailable())))
                .toList();
        this.cohorts.forEach(cohort -> cohortsById.put(cohort.id(), cohort));
        this.modules.forEach(this::index);
        Stream.of(modulesById, courses, modulesByAlias)
                .flatMap(names -> names.keySet().stream().sorted())
                .forEach(name -> namesByLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name));
    }

    private Module withCurrentWeeks(Module module) {
        if (module.slots().stream()
                .flatMap(slot -> slot.meetings().stream())
                .allMatch(meeting -> meeting.rule() == null)) {
            return module;
        }
        return module.withSlots(
                module.slots().stream()
                        .map(slot -> slot.withMeetings(withCurrentWeeks(slot.meetings())))
                        .toList(),
                module.groups());
    }

    private List<Meeting> withCurrentWeeks(List<Meeting> meetings) {
        return meetings.stream().map(meeting -> meeting.under(settings)).toList();
    }

    private void index(Module module) {
        modulesById.put(module.id(), module);
        module.aliases().forEach(alias -> modulesByAlias.put(alias, module));
        if (module.course() != null) {
            courses.computeIfAbsent(module.course(), course -> new ArrayList<>())
                    .add(module.id());
        }
        int first = subSlots.size();
        for (Slot slot : module.slots()) {
            for (int number = 1; number <= module.frequency(); number++) {
                SubSlot subSlot = new SubSlot(this, subSlots.size(), module, slot, number);
                if (subSlot.canHoldGroup()) {
                    subSlots.add(subSlot);
                }
            }
        }
        subSlotsByModule.put(module.id(), List.copyOf(subSlots.subList(first, subSlots.size())));
    }

    public Settings settings() {
        return settings;
    }

    public int slack() {
        return settings.slack();
    }

    public List<Module> modules() {
        return modules;
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    public Optional<Module> module(String id) {
        return Optional.ofNullable(modulesById.get(id));
    }

    public Optional<Cohort> cohort(String id) {
        return Optional.ofNullable(cohortsById.get(id));
    }

    /** Every sub-slot that can hold a group, in the order of the file. */
    public List<SubSlot> subSlots() {
        return Collections.unmodifiableList(subSlots);
    }

    /** The module's sub-slots that can hold a group; none for an unknown module. */
    public List<SubSlot> subSlots(String module) {
        return subSlotsByModule.getOrDefault(module, List.of());
    }

    public Optional<SubSlot> subSlot(String module, String slot, int number) {
        return subSlots(module).stream()
                .filter(subSlot ->
                        subSlot.number() == number && subSlot.slot().id().equals(slot))
                .findFirst();
    }

    /** How many groups the module's slots hold at most. */
    public int mostGroups(String module) {
        Map<String, Integer> inSlot = new HashMap<>();
        for (SubSlot subSlot : subSlots(module)) {
            inSlot.merge(subSlot.slot().id(), 1, (held, one) -> Math.min(held + one, subSlot.maxGroups()));
        }
        return inSlot.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** How many groups the module opens, unless its {@code minSize} makes them fewer. */
    public int groupsToOpen(Module module) {
        Integer groups = module.groups();
        return groups == null ? mostGroups(module.id()) : groups;
    }

    /** How many groups the module opens if times are chosen while this many students are enrolled in it. */
    public int groupsToOpen(Module module, int enrolled) {
        int most = groupsToOpen(module);
        Integer minSize = module.minSize();
        return minSize == null
                ? most
                : Math.min(most, Math.max(Math.max(1, enrolled / minSize), groupsToHold(module, enrolled)));
    }

    /** How many of the module's largest groups hold this many students. It is all of them if they do not. */
    private int groupsToHold(Module module, int students) {
        Map<String, Integer> inSlot = new HashMap<>();
        int groups = 0;
        long seats = 0;
        for (SubSlot subSlot : subSlots(module.id()).stream()
                .sorted(Comparator.comparingInt(SubSlot::capacity).reversed())
                .toList()) {
            if (seats < students && inSlot.merge(subSlot.slot().id(), 1, Integer::sum) <= subSlot.maxGroups()) {
                groups++;
                seats += subSlot.capacity();
            }
        }
        return groups;
    }

    /** Returns the module that has this id or alias, else the course's modules, else the name itself. */
    public List<String> expand(String name) {
        Module module = modulesById.getOrDefault(name, modulesByAlias.get(name));
        return module == null ? List.copyOf(courses.getOrDefault(name, List.of(name))) : List.of(module.id());
    }

    /** The module, course or alias that a name is in another letter case, if the timetable lacks the name itself. */
    public Optional<String> inOtherCase(String name) {
        return modulesById.containsKey(expand(name).get(0))
                ? Optional.empty()
                : Optional.ofNullable(namesByLowerCase.get(name.toLowerCase(Locale.ROOT)));
    }

    /** A sentence with a leading space that suggests the name {@link #inOtherCase}, or an empty one. It is cheap. */
    public Message caseSuggestion(String name) {
        return Nearest.suggestion(name, inOtherCase(name).stream().toList());
    }

    /** A sentence for each of these names that the timetable has only {@link #inOtherCase}. */
    public List<Message> misspelt(Collection<String> names) {
        return names.stream()
                .distinct()
                .filter(name -> inOtherCase(name).isPresent())
                .map(name -> TimetableMessage.NO_MODULE.with(name, caseSuggestion(name)))
                .toList();
    }

    /** The answer to a request for a module that the timetable lacks, with the nearest id that it has. */
    public Message unknownModule(String id) {
        return TimetableMessage.NO_MODULE.with(
                id, Nearest.suggestion(id, modules.stream().map(Module::id).toList()));
    }

    public Timetable with(Settings changed) {
        return new Timetable(changed, modules, cohorts);
    }

    public Timetable withModules(List<Module> replacement) {
        return new Timetable(settings, replacement, cohorts);
    }

    /** With this module in the place of the one that has its id, or else at the end. */
    public Timetable with(Module module) {
        return withModules(mergeById(modules, List.of(module), Module::id));
    }

    /** With the update's settings, and with its modules and cohorts added or replaced by id. */
    public Timetable merged(Timetable update) {
        return new Timetable(
                update.settings,
                mergeById(modules, update.modules, Module::id),
                mergeById(cohorts, update.cohorts, Cohort::id));
    }

    /** The kept items, with the given ones added or put in the place of those with the same id. */
    public static <T> List<T> mergeById(List<T> kept, List<T> given, Function<T, String> id) {
        Map<String, T> all = new LinkedHashMap<>();
        Stream.concat(kept.stream(), given.stream()).forEach(item -> all.put(id.apply(item), item));
        return List.copyOf(all.values());
    }

    /** Why a student or a reservation may not name this cohort, if the timetable lacks it. */
    public Optional<Message> unknownCohort(String id) {
        if (cohortsById.containsKey(id)) {
            return Optional.empty();
        }
        List<String> known = cohorts.stream().map(Cohort::id).toList();
        Message listed = known.isEmpty() ? TimetableMessage.NO_COHORTS.with() : Quote.list(known);
        return Optional.of(TimetableMessage.UNKNOWN_COHORT.with(Quote.of(id), Nearest.suggestion(id, known), listed));
    }

    /** Why a student may not take all of these modules and courses, if they exceed the limit. */
    public Optional<Message> tooManyModules(String student, Collection<String> names) {
        Set<String> taken = new HashSet<>();
        names.forEach(name -> taken.addAll(expand(name)));
        return taken.size() <= Limits.MODULES_OF_STUDENT
                ? Optional.empty()
                : Optional.of(TimetableMessage.TOO_MANY_MODULES.with(
                        Quote.of(student), taken.size(), Limits.MODULES_OF_STUDENT));
    }

    /** Whether both have the same settings, modules and cohorts. Their sub-slots are different objects even then. */
    public boolean hasSameContentAs(Timetable other) {
        return settings.equals(other.settings) && modules.equals(other.modules) && cohorts.equals(other.cohorts);
    }
}
