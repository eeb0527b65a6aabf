package edu.sectioning.security;

import edu.sectioning.stack.Stack;

/** Ada teaches group 1 of LAB, in which Bo sits. Whatever she must not learn begins with {@code secret-}. */
public final class TaughtTerm {
    private static final String TERM = """
            {"calendar": {"firstMonday": "2030-04-01", "weeks": 4, "zone": "Europe/Berlin"},
             "modules": [
              {"id": "LAB", "slots": [
                {"id": "a", "teacher": "ada", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "teacher": "secret-teacher", "room": "secret-room",
                 "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "secret-module", "slots": [
                {"id": "a", "teacher": "Ada", "meetings": [{"day": "WED", "start": "08:00", "end": "10:00"}]}]}],
             "students": [
              {"id": "bo", "name": "Bo Birke", "email": "secret-address@example.org", "modules": ["LAB", "secret-module"],
               "unavailable": [{"day": "TUE"}]},
              {"id": "secret-student", "modules": ["LAB"], "unavailable": [{"day": "MON"}]},
              {"id": "secret-waiter", "modules": ["LAB"], "unavailable": [{"day": "MON"}, {"day": "TUE"}]}]}""";

    private TaughtTerm() {}

    public static String published(Stack stack) {
        return stack.baseline(TERM);
    }
}
