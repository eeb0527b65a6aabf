package edu.sectioning.model;

/** An admin's order to seat a student in a group. */
public record Move(String student, String module, int group, boolean pin, boolean overbook) {}
