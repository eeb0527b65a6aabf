package edu.sectioning.solving.draft;

import edu.sectioning.model.Seniority;
import edu.sectioning.model.Student;
import edu.sectioning.model.SubSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A student in a solve. */
public final class Attendee {
    private final Student student;
    private final Function<String, Seniority> seniority;
    private final List<Bundle> bundles = new ArrayList<>(2);

    public Attendee(Student student, Function<String, Seniority> seniority) {
        this.student = student;
        this.seniority = seniority;
    }

    public Student student() {
        return student;
    }

    public List<Bundle> bundles() {
        return bundles;
    }

    /** Enrols the student in the menu's modules, unplaced. {@code published} gives their seat in a module, if any. */
    public Bundle enrol(Menu menu, Function<String, @Nullable SubSlot> published) {
        Bundle bundle = new Bundle(this, menu, published);
        bundles.add(bundle);
        return bundle;
    }

    public List<SubSlot> seats() {
        List<SubSlot> seats = new ArrayList<>(student.modules().size());
        for (Bundle bundle : bundles) {
            for (Enrolment enrolment : bundle.enrolments()) {
                if (!enrolment.waits()) {
                    seats.add(enrolment.roster().subSlot());
                }
            }
        }
        return seats;
    }

    Seniority seniority(String module) {
        return seniority.apply(module);
    }
}
