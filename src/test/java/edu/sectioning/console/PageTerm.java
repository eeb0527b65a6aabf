package edu.sectioning.console;

import com.fasterxml.jackson.databind.JsonNode;
import edu.sectioning.stack.Stack;

/** Ada and Bo fill the two groups of LAB, and Cy, who cannot come on Tuesdays, waits. */
public final class PageTerm {
    private static final String TERM = """
            {"name": "Small term", "calendar": {"firstMonday": "2027-04-05", "weeks": 12, "zone": "Europe/Berlin"},
             "modules": [
              {"id": "LAB", "title": "Laboratory", "capacity": 1, "slots": [
                {"id": "a", "room": "B 120", "meetings": [{"day": "MON", "start": "08:00", "end": "10:00"}]},
                {"id": "b", "meetings": [{"day": "TUE", "start": "08:00", "end": "10:00"}]}]},
              {"id": "ODD", "frequency": 2, "slots": [
                {"id": "a", "subSlots": [1], "meetings": [{"day": "WED", "start": "10:00", "end": "12:00"}]}]},
              {"id": "RARE", "frequency": 4, "slots": [
                {"id": "a", "subSlots": [2], "meetings": [{"day": "WED", "start": "10:00", "end": "14:00"}]}]}],
             "students": [
              {"id": "ada", "name": "Ada Ähre", "modules": ["LAB"], "unavailable": [{"day": "FRI", "start": "17:15"}]},
              {"id": "bo", "name": "Bo Birke", "modules": ["LAB"]}]}""";

    private PageTerm() {}

    public static String published(Stack stack) {
        var term = stack.baseline(TERM);
        stack.api().post("/terms/" + term + "/moves", """
                {"moves": [{"student": "ada", "module": "LAB", "group": 1, "pin": false},
                           {"student": "bo", "module": "LAB", "group": 2, "pin": false}]}""").expect(200);
        stack.api().patch("/terms/" + term + "/students/cy", """
                {"name": "Cy Ceder", "modules": ["LAB", "ODD", "RARE"], "unavailable": [{"day": "TUE"}]}""").expect(200);
        return term;
    }

    public static JsonNode placement(Stack stack, String term, String student) {
        return stack.api().get("/terms/" + term + "/students/" + student).ok();
    }

    /** The student's group in LAB, or 0. */
    public static int lab(Stack stack, String term, String student) {
        return placement(stack, term, student).at("/groups/LAB").asInt();
    }
}
