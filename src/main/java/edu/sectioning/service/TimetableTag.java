package edu.sectioning.service;

import edu.sectioning.domain.input.Message;
import edu.sectioning.term.state.Schedule;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code ETag} of a timetable. It does not change with enrolments. */
public final class TimetableTag {
    /** The timetable is no longer the one that the caller read. */
    public static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Message message;

        Mismatch(Message message) {
            super(message.text(), null, false, false);
            this.message = message;
        }

        public Message message() {
            return message;
        }
    }

    private TimetableTag() {}

    public static String of(Schedule schedule) {
        return "\"" + schedule.changedAt() + "\"";
    }

    public static void require(@Nullable String ifMatch, Schedule schedule) {
        if (ifMatch == null) {
            return;
        }
        if (schedule.changedAt() == 0) {
            throw new Mismatch(ServiceMessage.TAG_WITHOUT_TERM.with(ifMatch));
        }
        String tag = of(schedule);
        // A proxy that compresses an answer weakens its tag, although the timetable is unchanged.
        if (Stream.of(ifMatch.split(","))
                .map(given -> given.strip().replaceFirst("^W/", ""))
                .noneMatch(given -> "*".equals(given) || given.equals(tag) || ("\"" + given + "\"").equals(tag))) {
            throw new Mismatch(ServiceMessage.TAG_OUTDATED.with(ifMatch, tag));
        }
    }
}
