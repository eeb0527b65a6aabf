package edu.sectioning.placing;

import edu.sectioning.model.Seat;
import java.util.Map;

/** A student's seats by module, and whether they are proven to be the best. */
public record Placed(Map<String, Seat> seats, boolean exact) {}
