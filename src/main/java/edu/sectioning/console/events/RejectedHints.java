package edu.sectioning.console.events;

import static edu.sectioning.security.Roles.ADMIN;

import edu.sectioning.console.view.Href;
import edu.sectioning.domain.input.Ids;
import edu.sectioning.security.Caller;
import edu.sectioning.service.intake.Rejections;
import edu.sectioning.store.RejectedFilter;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;

/** Lets any page on which a student is looked for point to their rejected records, through the tag {@code rejectedHint}. */
@Named
@RequestScoped
public class RejectedHints {
    /** How many rejected records name the student, and where they are listed. */
    public record Hint(long count, String student, Href address) {}

    private final Rejections rejections;
    private final Caller caller;

    RejectedHints(Rejections rejections, Caller caller) {
        this.rejections = rejections;
        this.caller = caller;
    }

    /**
     * One hint, or none. Records of every term count, since a misspelt term is a common reason. Only an admin gets it.
     *
     * @param typed a student's id, or any text that was searched for
     */
    public List<Hint> about(String typed) {
        String student = Ids.normal(typed);
        if (!caller.has(ADMIN) || !Ids.isId(student)) {
            return List.of();
        }
        RejectedFilter filter = new RejectedFilter(null, student, null);
        long count = rejections.count(filter);
        return count == 0 ? List.of() : List.of(new Hint(count, student, RejectedPages.address(filter)));
    }
}
