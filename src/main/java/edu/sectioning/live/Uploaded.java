package edu.sectioning.live;

import java.util.List;

/** What an upload did, and what it left because an event or a PATCH had said otherwise. */
public record Uploaded(List<Change> changes, List<Kept> kept) {}
