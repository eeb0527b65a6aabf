package edu.sectioning.store.subscription;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.input.Sha256;

/** The student or the teacher whose calendar a link opens. The {@code name} is a student's id, or a teacher's name. */
public record Subscriber(String term, boolean isTeacher, String name) {
    public static Subscriber student(String term, String id) {
        return new Subscriber(Ids.term(term), false, Ids.student(id));
    }

    public static Subscriber teacher(String term, String name) {
        return new Subscriber(Ids.term(term), true, Ids.normal(name));
    }

    /** It tells the subscribers of a term apart. */
    public String key() {
        return Sha256.hex((isTeacher ? "teacher/" : "student/") + name);
    }
}
