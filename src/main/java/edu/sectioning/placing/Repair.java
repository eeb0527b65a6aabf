package edu.sectioning.placing;

import edu.sectioning.model.Move;
import java.util.List;

/** Moves that together seat a waiting student and break no rule. The student's own come first. */
public record Repair(List<Move> moves) {}
