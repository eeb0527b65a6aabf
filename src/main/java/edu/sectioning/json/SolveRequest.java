package edu.sectioning.json;

import edu.sectioning.solving.SolveOptions;

/** How a solve shall run, and whether its result is published at once. */
public record SolveRequest(SolveOptions options, boolean publish) {}
