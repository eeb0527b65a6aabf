package edu.sectioning.solving;

import edu.sectioning.model.SubSlot;
import java.util.List;
import java.util.Map;

/** The sub-slots that hold a group, and those in which each student sits, by the student's id. */
public record Solution(List<SubSlot> open, Map<String, List<SubSlot>> seats, Progress progress) {}
