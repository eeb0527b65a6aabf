package edu.sectioning.model;

import java.util.List;

/** An enrolment without a group. {@code with} names the modules behind a clash or a link, and is otherwise empty. */
public record Unplaced(String module, Reason reason, List<String> with, String message) {}
