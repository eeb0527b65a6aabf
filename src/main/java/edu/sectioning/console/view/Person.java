package edu.sectioning.console.view;

import edu.sectioning.console.text.Words;
import edu.sectioning.domain.student.StudentDetails;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A student as lists name them, with the address of their page. */
public record Person(String id, @Nullable String name, Href href) {
    public static Person of(Snapshot term, String id) {
        return new Person(id, nameOf(term, id), TermLinks.studentIn(term.term(), id));
    }

    public static @Nullable String nameOf(Snapshot term, @Nullable String id) {
        return Optional.ofNullable(id)
                .flatMap(term::student)
                .map(record -> record.student().details().name())
                .orElse(null);
    }

    public static String labelOf(StudentRecord record) {
        return Objects.requireNonNullElse(record.student().details().name(), record.id());
    }

    /** Two students may share a name, so a sentence gives the number too. */
    public static String nameAndNumber(StudentDetails student) {
        return student.name() == null ? student.id() : student.name() + " (" + student.id() + ")";
    }

    public String label() {
        return name == null ? id : name;
    }

    /** Sorts by name, and by id for students without a name. */
    public static List<Person> sorted(Snapshot term, List<StudentRecord> records, Words words) {
        return records.stream()
                .map(record -> of(term, record.id()))
                .sorted(Comparator.comparing(Person::label, words.alphabet()))
                .toList();
    }
}
