package edu.sectioning.console.form;

import edu.sectioning.console.text.Words;
import java.util.List;

/** A control of a form, with what it holds and what is wrong with that. */
public record Field(String name, String value, List<String> faults) {
    /** The key of its label, without the prefix. */
    public String label() {
        return labelOf(name);
    }

    static String labelOf(String name) {
        return name.replaceFirst("-\\d+$", "");
    }

    static String label(String name, Words words) {
        return words.say(labelKey(name));
    }

    static String labelKey(String name) {
        return "input_" + labelOf(name);
    }
}
