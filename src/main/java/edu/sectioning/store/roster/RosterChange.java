package edu.sectioning.store.roster;

import java.time.Instant;
import java.util.List;

/** The students who joined one group in one write, or those who left it. It says neither why, nor from or to where. */
public record RosterChange(Instant time, String module, int group, boolean joined, List<String> students) {}
