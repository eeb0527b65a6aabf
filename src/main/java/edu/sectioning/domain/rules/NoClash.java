package edu.sectioning.domain.rules;

import edu.sectioning.domain.input.Message;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Meeting;
import edu.sectioning.domain.timetable.SubSlot;

/** (5): no two of a student's groups meet at the same moment. */
public final class NoClash implements PairRule {
    private static final int PERIODS_IN_DAY = 9;
    private static final int PERIOD_MINUTES = 80;
    private static final int FIRST_PERIOD = 8 * 60;

    @Override
    public String name() {
        return "no clash";
    }

    @Override
    public boolean forbids(SubSlot one, SubSlot other) {
        return one.times().clashes(other.times().meetings());
    }

    @Override
    public Message refusal(Student student, Group one, Group other) {
        return RuleMessage.CLASH.with(student.id(), one.withTimes(), other.withTimes());
    }

    @Override
    public long mask(SubSlot subSlot) {
        long touched = 0;
        for (Meeting meeting : subSlot.times().meetings()) {
            touched |= periods(meeting, 0);
        }
        return touched;
    }

    /** The week is cut into 63 periods. These are the ones that the meeting would touch if it lasted this many minutes longer. */
    static long periods(Meeting meeting, int longer) {
        int last = meeting.end() - 1 + Math.min(longer, Meeting.END_OF_DAY);
        long ofDay = (2L << period(last)) - (1L << period(meeting.start()));
        return ofDay << (PERIODS_IN_DAY * (meeting.day().getValue() - 1));
    }

    private static int period(int minute) {
        return Math.min(PERIODS_IN_DAY - 1, Math.max(0, minute - FIRST_PERIOD) / PERIOD_MINUTES);
    }
}
