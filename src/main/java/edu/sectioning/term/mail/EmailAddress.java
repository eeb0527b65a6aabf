package edu.sectioning.term.mail;

import edu.sectioning.domain.input.Ids;
import edu.sectioning.domain.student.StudentDetails;
import java.net.IDN;
import java.util.Optional;
import java.util.regex.Pattern;

/** One plain address in ASCII. It has no display name, comment or line break, so it is safe in an envelope and in a header. */
public record EmailAddress(String text) {
    private static final int LONGEST = 254;
    private static final String ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]++";
    private static final String LABEL = "[A-Za-z0-9-]++";
    private static final Pattern ADDRESS =
            Pattern.compile(ATOM + "(?:\\." + ATOM + ")*+@" + LABEL + "(?:\\." + LABEL + ")*+");

    /** The student's {@code email} unless it is blank. A student's data is accepted whatever stands there. */
    public static Optional<String> given(StudentDetails student) {
        return Optional.ofNullable(student.email()).map(Ids::normal).filter(text -> !text.isEmpty());
    }

    public static Optional<EmailAddress> of(StudentDetails student) {
        return given(student).flatMap(EmailAddress::parse);
    }

    /** An international domain is converted to ASCII. */
    public static Optional<EmailAddress> parse(String text) {
        int domain = text.lastIndexOf('@') + 1;
        try {
            return Optional.of(text.substring(0, domain) + IDN.toASCII(text.substring(domain)))
                    .filter(ascii ->
                            ascii.length() <= LONGEST && ADDRESS.matcher(ascii).matches())
                    .map(EmailAddress::new);
        } catch (IllegalArgumentException noDomain) {
            return Optional.empty();
        }
    }

    /** Hides the address, so that it reaches no log. */
    @Override
    public String toString() {
        return "an email address";
    }
}
