package edu.sectioning.model;

import java.util.List;

/** Students who share times at which they cannot come, such as dual or part-time students. */
public record Cohort(String id, List<Meeting> unavailable) {}
