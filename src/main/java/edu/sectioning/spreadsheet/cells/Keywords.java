package edu.sectioning.spreadsheet.cells;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that campus systems put into cells, by what they mean. Each matches a whole cell, in any spelling. */
public enum Keywords {
    /** Stands where a teacher, a room or a site is not known yet. */
    PLACEHOLDER(
            Lists.OPEN
                    + "N.N., Staff, The Staff, Staff TBA, TBA TBA, unassigned, not assigned, unknown, unbekannt, offen, noch offen, folgt, k.A., no room, kein Raum"),
    NO_FIXED_TIME(
            Lists.OPEN
                    + "online, web, ARR, arranged, ARNG, by arrangement, by appointment, by appt, async, asynchronous, asynchron, self-paced, HTBA, flexible, flexibel, varies, on demand, unscheduled, not scheduled, no fixed time, does not meet, individuell, o.T., ohne Termin, k.A., no meeting, n.V., n. Vereinb., n. Vbg., nach Vereinbarung, nach Absprache, nach Ankündigung, offen, N.N., ohne"),
    /** Means in any column that the row is off. */
    CANCELLED(Lists.OFF),
    /** Means the same in a column of states. Elsewhere, "entfällt" only says that the column does not apply. */
    ENDED(
            Lists.OFF
                    + "cancel, canc, CNCL, entfällt, entfallen, deleted, gelöscht, removed, inactive, inaktiv, suspended, dropped, drop, withdrawn, withdrew, unenrolled, deregistered, rejected, abgemeldet, zurückgetreten, Rücktritt, abgelehnt, exmatrikuliert"),
    ACTIVE(
            "active, aktiv, ok, open, offen, closed, full, voll, enrolled, registered, web registered, confirmed, bestätigt, angemeldet, zugelassen, eingeschrieben, scheduled, findet statt, current"),
    STUDENT_ROLE(
            "student, students, StudentEnrollment, learner, participant, Studentin, Student/in, Studierende, Studierender, Studierende/r, Teilnehmer, Teilnehmerin, Teilnehmer/in, Teilnehmende, autor, Kursmitglied"),
    STAFF_ROLE(
            "staff, employee, Mitarbeiter, Mitarbeiterin, teacher, TeacherEnrollment, editingteacher, non-editing teacher, instructor, lecturer, professor, faculty, TA, TaEnrollment, teaching assistant, tutor, grader, designer, DesignerEnrollment, observer, ObserverEnrollment, manager, coursecreator, Dozent, Dozentin, Dozent/in, Dozierende, Lehrende, Lehrender, Lehrende/r, Lehrperson, Lehrer, Lehrerin, Lehrer/in, Trainer, Trainerin, Trainer/in, Tutorin, Tutor/in, Kursadministrator"),
    ONCE("once, single, block, Einzel, Einzeltermin, einmalig, Blockveranstaltung, Blocktermin, BlockSa, BlockSaSo"),
    KIND_OF_CLASS(
            "lecture, lectures, LEC, lect, LE, lab, labs, DSC, laboratory, LB, discussion, DIS, DISC, recitation, REC, RCT, seminar, SEM, tutorial, TUT, practical, PRA, PRAC, workshop, studio, STU, exercise, Vorlesung, V, VL, VO, Übung, UE, Praktikum, P, PR, Labor, Tutorium, T, TP, PL");

    @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
    private final Set<String> words;

    private static final Pattern PHRASES = Pattern.compile(" [-\\u2013] |[:;,*!()\\[\\]]");
    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
    private static final Pattern CANCELLING = Pattern.compile("(?iu)" + Lists.CANCELLING.replace(", ", "|"));

    private static final class Lists {
        static final String OPEN =
                "none, keine, N/A, TBA, TBD, TBC, to be announced, to be arranged, to be determined, to be confirmed, wird noch bekannt gegeben, wird bekannt gegeben, ";
        static final String CANCELLING = "cancelled, canceled, abgesagt, storniert, gestrichen, fällt aus";
        static final String OFF = CANCELLING
                + ", cancelled section, canceled section, class cancelled, class canceled, Veranstaltung fällt aus, ";
    }

    Keywords(String list) {
        this.words = Spelling.words(list);
    }

    /** Whether a word for cancelling stands anywhere in the cell, as in a sentence. */
    public static boolean mentionsCancelling(String cell) {
        return CANCELLING.matcher(cell).find();
    }

    public boolean has(String cell) {
        return words.contains(Spelling.word(cell));
    }

    /** Whether it stands alone or set off by punctuation, as in {@code Cancelled: too few}. Beside a number, it may be about one date. */
    public boolean isPhraseOf(String cell) {
        return has(cell)
                || (cell.chars().noneMatch(Character::isDigit)
                        && PHRASES.splitAsStream(cell).limit(10).anyMatch(this::has));
    }

    /** The first of the cell's words that it has, as the cell writes it. A single letter says too little. */
    public Optional<String> wordIn(String cell) {
        return NO_LETTERS
                .splitAsStream(cell)
                .limit(10)
                .filter(word -> word.length() > 1 && has(word))
                .findFirst();
    }
}
