package edu.sectioning.json;

import edu.sectioning.live.StudentChange;

/** What the enrolment system says about one student of a term. */
public record Event(String term, long revision, StudentChange student) {}
