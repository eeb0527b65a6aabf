package edu.sectioning.model;

/** The rules that are never broken. */
public enum Rule {
    GROUPS("groups"),
    ONE_GROUP("one group"),
    NO_CLASH("no clash"),
    CAPACITY("capacity"),
    AVAILABILITY("availability"),
    RESERVATION("reservation"),
    LINK("link"),
    PIN("pin"),
    KEPT_SEAT("kept seat");

    private final String label;

    Rule(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
