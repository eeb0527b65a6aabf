package edu.sectioning.model;

import java.util.List;

/** A broken rule, with those concerned and a sentence that says why. */
public record Breach(Rule rule, List<String> students, List<String> modules, String message) {}
