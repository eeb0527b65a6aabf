package edu.sectioning.placing;

import java.util.List;

/** Lists and counts as they stand in a sentence. */
final class Words {
    private Words() {}

    /** Such as {@code A, B and C}. */
    static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** Such as {@code 1 seat} or {@code 2 seats}. */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
