package edu.sectioning.model;

/** The slot of another module that a slot goes with. */
public record Link(String module, String slot) {}
