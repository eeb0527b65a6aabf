package edu.sectioning.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A student and their enrolments. In a term, {@code modules} are distinct, name no course and include the repeats. */
public record Student(
        String id,
        List<String> modules,
        List<String> repeats,
        @Nullable String cohort,
        List<Meeting> unavailable,
        @Nullable String learningGroup,
        @Nullable String carPool,
        int priority,
        @Nullable String name,
        @Nullable String username) {

    public static Student of(String id, List<String> modules) {
        return new Student(id, modules, List.of(), null, List.of(), null, null, 0, null, null);
    }

    public Student withModules(List<String> taken, List<String> repeated) {
        return new Student(id, taken, repeated, cohort, unavailable, learningGroup, carPool, priority, name, username);
    }

    public boolean takes(String module) {
        return modules.contains(module);
    }

    public boolean repeats(String module) {
        return repeats.contains(module);
    }

    public List<Team> teams() {
        if (learningGroup == null && carPool == null) {
            return List.of();
        }
        List<Team> teams = new ArrayList<>(2);
        if (learningGroup != null) {
            teams.add(new Team(Team.Kind.LEARNING_GROUP, learningGroup));
        }
        if (carPool != null) {
            teams.add(new Team(Team.Kind.CAR_POOL, carPool));
        }
        return teams;
    }

    /** Only the id, so that no name reaches a log. */
    @Override
    public String toString() {
        return id;
    }
}
