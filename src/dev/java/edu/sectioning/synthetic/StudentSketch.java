package edu.sectioning.synthetic;

import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.domain.student.Wish;
import edu.sectioning.domain.timetable.Meeting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a student. */
public final class StudentSketch {
    private final String id;
    private final List<String> modules;
    private final List<Meeting> unavailable = new ArrayList<>();
    private final List<Meeting> avoids = new ArrayList<>();
    private final List<Wish> wishes = new ArrayList<>();
    private List<String> repeats = List.of();
    private List<String> waived = List.of();
    private List<String> exempt = List.of();
    private @Nullable String cohort;
    private @Nullable String learningGroup;
    private @Nullable String carPool;
    private int priority;
    private @Nullable String name;
    private @Nullable String username;
    private @Nullable String email;

    StudentSketch(String id, List<String> modules) {
        this.id = id;
        this.modules = modules;
    }

    public StudentSketch repeats(String... again) {
        repeats = List.of(again);
        return this;
    }

    public StudentSketch cohort(@Nullable String label) {
        cohort = label;
        return this;
    }

    public StudentSketch unavailable(String... times) {
        Arrays.stream(times).map(Sketch::meeting).forEach(unavailable::add);
        return this;
    }

    public StudentSketch learningGroup(@Nullable String label) {
        learningGroup = label;
        return this;
    }

    public StudentSketch carPool(@Nullable String label) {
        carPool = label;
        return this;
    }

    public StudentSketch priority(int rank) {
        priority = rank;
        return this;
    }

    public StudentSketch named(String fullName, String login) {
        name = fullName;
        username = login;
        return this;
    }

    public StudentSketch waives(String... overlapping) {
        waived = List.of(overlapping);
        return this;
    }

    public StudentSketch exempt(String... excused) {
        exempt = List.of(excused);
        return this;
    }

    public StudentSketch avoids(String... times) {
        Arrays.stream(times).map(Sketch::meeting).forEach(avoids::add);
        return this;
    }

    public StudentSketch wishes(String module, String slot, int rank) {
        wishes.add(new Wish(module, slot, rank));
        return this;
    }

    public StudentSketch email(String address) {
        email = address;
        return this;
    }

    public StudentEntry entry() {
        return new StudentEntry(
                new StudentDetails(
                        id,
                        cohort,
                        List.copyOf(unavailable),
                        learningGroup,
                        carPool,
                        priority,
                        name,
                        username,
                        email,
                        waived,
                        exempt,
                        List.copyOf(wishes),
                        List.copyOf(avoids)),
                modules,
                repeats);
    }

    public Student build() {
        return Student.of(entry());
    }
}
