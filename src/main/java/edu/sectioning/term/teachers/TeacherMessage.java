package edu.sectioning.term.teachers;

import edu.sectioning.domain.input.MessageCode;

/** Why a teacher is not found. */
enum TeacherMessage implements MessageCode {
    NO_TEACHER
}
