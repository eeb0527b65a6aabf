package edu.sectioning.live;

import edu.sectioning.model.Student;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What can be said about a student, apart from their modules. */
public enum Field {
    REPEATS("repeats"),
    COHORT("cohort"),
    UNAVAILABLE("unavailable"),
    LEARNING_GROUP("learningGroup"),
    CAR_POOL("carPool"),
    PRIORITY("priority"),
    NAME("name"),
    USERNAME("username");

    private final String label;

    Field(String label) {
        this.label = label;
    }

    /** Its name in terms and events. */
    public String label() {
        return label;
    }

    boolean differs(Student one, Student other) {
        return !Objects.equals(valueOf(one), valueOf(other));
    }

    private @Nullable Object valueOf(Student student) {
        return switch (this) {
            case REPEATS -> Set.copyOf(student.repeats());
            case COHORT -> student.cohort();
            case UNAVAILABLE -> Set.copyOf(student.unavailable());
            case LEARNING_GROUP -> student.learningGroup();
            case CAR_POOL -> student.carPool();
            case PRIORITY -> student.priority();
            case NAME -> student.name();
            case USERNAME -> student.username();
        };
    }

    /** The student {@code into}, with these fields as {@code from} has them. */
    static Student copy(Set<Field> fields, Student from, Student into) {
        Function<Field, Student> source = field -> fields.contains(field) ? from : into;
        return new Student(
                into.id(),
                into.modules(),
                source.apply(REPEATS).repeats(),
                source.apply(COHORT).cohort(),
                source.apply(UNAVAILABLE).unavailable(),
                source.apply(LEARNING_GROUP).learningGroup(),
                source.apply(CAR_POOL).carPool(),
                source.apply(PRIORITY).priority(),
                source.apply(NAME).name(),
                source.apply(USERNAME).username());
    }
}
