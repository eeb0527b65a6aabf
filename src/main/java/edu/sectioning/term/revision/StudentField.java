package edu.sectioning.term.revision;

import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.domain.student.StudentEntry;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A student's fields, apart from their modules. The names of the constants are stored. */
public enum StudentField {
    REPEATS("repeats"),
    COHORT("cohort"),
    UNAVAILABLE("unavailable"),
    LEARNING_GROUP("learningGroup"),
    CAR_POOL("carPool"),
    PRIORITY("priority"),
    NAME("name"),
    USERNAME("username"),
    OVERLAP_WAIVERS("overlapWaivers"),
    EXEMPT("exempt"),
    WISHES("wishes"),
    AVOIDS("avoids"),
    EMAIL("email");

    private final String label;

    StudentField(String label) {
        this.label = label;
    }

    /** The field's name in term files and events. */
    public String label() {
        return label;
    }

    public boolean differs(StudentEntry one, StudentEntry other) {
        return !Objects.equals(valueOf(one), valueOf(other));
    }

    private @Nullable Object valueOf(StudentEntry student) {
        return switch (this) {
            case REPEATS -> Set.copyOf(student.repeats());
            case COHORT -> student.details().cohort();
            case UNAVAILABLE -> Set.copyOf(student.details().unavailable());
            case LEARNING_GROUP -> student.details().learningGroup();
            case CAR_POOL -> student.details().carPool();
            case PRIORITY -> student.details().priority();
            case NAME -> student.details().name();
            case USERNAME -> student.details().username();
            case OVERLAP_WAIVERS -> Set.copyOf(student.details().overlapWaivers());
            case EXEMPT -> Set.copyOf(student.details().exempt());
            case WISHES -> Set.copyOf(student.details().wishes());
            case AVOIDS -> Set.copyOf(student.details().avoids());
            case EMAIL -> student.details().email();
        };
    }

    /** Returns the student {@code into}, with these fields as {@code from} has them. */
    static StudentEntry copy(Set<StudentField> fields, StudentEntry from, StudentEntry into) {
        Function<StudentField, StudentEntry> source = field -> fields.contains(field) ? from : into;
        Function<StudentField, StudentDetails> details = source.andThen(StudentEntry::details);
        return new StudentEntry(
                new StudentDetails(
                        into.id(),
                        details.apply(COHORT).cohort(),
                        details.apply(UNAVAILABLE).unavailable(),
                        details.apply(LEARNING_GROUP).learningGroup(),
                        details.apply(CAR_POOL).carPool(),
                        details.apply(PRIORITY).priority(),
                        details.apply(NAME).name(),
                        details.apply(USERNAME).username(),
                        details.apply(EMAIL).email(),
                        details.apply(OVERLAP_WAIVERS).overlapWaivers(),
                        details.apply(EXEMPT).exempt(),
                        details.apply(WISHES).wishes(),
                        details.apply(AVOIDS).avoids()),
                into.modules(),
                source.apply(REPEATS).repeats());
    }
}
