package edu.sectioning.spreadsheet;

import edu.sectioning.domain.input.MessageCode;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of a table can hold, and the headers by which offices know it. As a message, it is the column's name. */
public enum Column implements MessageCode {
    MODULE(
            "Modul, Veranstaltung, Lehrveranstaltung, module id, module code, Modulnummer, Modulkürzel",
            "module name, Modulname"),
    MODULES("courses, Kurse, Veranstaltungen, Fächer", ""),
    COURSE(
            "Kurs, course id, course code, course number, course no, course num, course nbr, crse, crse num, crse numb, catalog number, catalog nbr, catalog no, cat nbr, Kursnummer",
            "Fach"),
    SUBJECT("subj, subject code, subj code, course prefix", ""),
    TYPE(
            "Art, Typ, Veranstaltungsart",
            "component, course component, schedule type, activity type, class type, instructional format, Lehrform, Veranstaltungstyp"),
    TITLE("Titel, Bezeichnung, module title, course title", "module name, course name, Modulname"),
    SLOT("Termin, section, slot id, section id, section number", "sec, sect, class section, Parallelgruppe"),
    DAY("days, weekday, day of week, days of week, Tag, Tage, Wochentag, Wochentage", ""),
    START("from, von, Beginn, Anfang, begin, start time, begin time, Startzeit, Uhrzeit von, Zeit von", ""),
    END("to, until, bis, Ende, end time, Endzeit, Uhrzeit bis, Zeit bis", ""),
    TIME("times, Zeit, Uhrzeit", "Zeiten, meeting pattern, meeting patterns, days & times, days and times, day/time"),
    DURATION(
            "length, Dauer, duration minutes, duration min, duration hours, duration days, Dauer min, Dauer in Minuten",
            ""),
    FREQUENCY("Rhythmus, Turnus, rhythm", ""),
    GROUPS("Gruppen, number of groups, Anzahl Gruppen, Gruppenanzahl", ""),
    CAPACITY(
            "seats, limit, places, Plätze, Kapazität, max. Teilnehmer",
            "cap, enrl cap, enrollment cap, enrollment capacity, section capacity, max enrollment, max enrl"),
    MAX_GROUPS("max. Gruppen", ""),
    SUB_SLOTS("sub slot, Teiltermine, Teiltermin", ""),
    WEEKS("Wochen, teaching weeks", "week, Woche, week pattern, teaching week pattern"),
    DATES("date, Datum, Daten, Blocktermine, Einzeltermine", "meeting dates, date range, Zeitraum, Termine"),
    FIRST_DATE("start date, begin date, from date, date from, Startdatum, Anfangsdatum, Datum von, erster Termin", ""),
    LAST_DATE("end date, to date, date to, Enddatum, Datum bis, letzter Termin", ""),
    SITE("campus, Standort", "building, Gebäude"),
    ROOM("Raum", "venue, location, Ort"),
    TEACHER("Dozent, Dozentin, Dozent/in, Dozenten, lecturer, instructor, Lehrperson, Lehrende", ""),
    RESERVED_FOR("reserviert für", ""),
    REQUIRES("gehört zu", ""),
    MIN_SIZE(
            "minimum size, min. students, min enrollment, minimum enrollment, Mindestteilnehmer, Mindestteilnehmerzahl, Mindestgröße, min. Teilnehmer, min. TN",
            ""),
    MAY_OVERLAP("overlap, overlap allowed, darf überlappen, Überschneidung, Überschneidung erlaubt", ""),
    ALIASES("alias, cross-listed as, also listed as, Aliase, weitere Namen", ""),
    STUDENT(
            "student id, student number, student no, student nr, Matrikelnummer, Matr.-Nr., Matrikel-Nr., Matrikel, matriculation number",
            ""),
    NAME(
            "full name, student name, Name Vorname, Nachname Vorname, Vorname Name, Vorname Nachname, last name first name",
            ""),
    FIRST_NAME("first names, first, given name, forename, Vorname, Vornamen", ""),
    LAST_NAME("last, surname, family name, Nachname, Familienname", ""),
    USERNAME("login, Benutzername, Kennung", ""),
    EMAIL("e-mail, mail, email address, e-mail address, student email, E-Mail-Adresse, Mailadresse", ""),
    PRIORITY("Priorität", ""),
    REPEAT("repeats, repeater, Wiederholer, Wiederholer/in, Wiederholung", ""),
    COHORT("Kohorte", ""),
    LEARNING_GROUP("Lerngruppe", ""),
    CAR_POOL("Fahrgemeinschaft", ""),
    UNAVAILABLE("nicht verfügbar, Sperrzeiten, verhindert", ""),
    OVERLAP_WAIVERS("overlap waiver, waivers, Überschneidung erlaubt, Überschneidungen erlaubt, ohne Anwesenheit", ""),
    EXEMPT("exemptions, exempt from, befreit, befreit von, Befreiung, Befreiungen", ""),
    AVOIDS("avoid, avoided times, vermeiden, lieber nicht, ungern", ""),
    WISHES("", ""),
    RANK("Rang, Wunschrang, wish rank", ""),
    GROUP("Gruppe, group number, group no, Gruppennummer, Gruppen-Nr.", ""),
    PINNED("pin, fixiert", ""),
    OVERBOOKED("extra chair, Zusatzplatz", ""),
    FROM_SITE("from, von, site 1, site A, between, origin, Standort 1, Standort A, von Standort", ""),
    TO_SITE("to, nach, site 2, site B, and, destination, Ziel, Standort 2, Standort B, nach Standort", ""),
    MINUTES("min, travel time, travel minutes, Minuten, Wegzeit, Wegezeit, Fahrzeit", "time, duration, Zeit, Dauer");

    private final String label;
    private final String sure;
    private final String fallback;

    /** A {@code fallback} header counts only where no header is a {@code sure} one. */
    Column(String sure, String fallback) {
        this.label = name().toLowerCase(Locale.ROOT).replace('_', ' ');
        this.sure = label + "," + sure;
        this.fallback = fallback;
    }

    /** Its usual header, such as {@code max groups}. */
    public String label() {
        return label;
    }

    /** The parameter that names its header outright, such as {@code column.maxGroups}. */
    public String parameter() {
        return "column."
                + Pattern.compile(" (.)")
                        .matcher(label)
                        .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }

    /** The headers that name it, with commas between them. */
    public String headers() {
        return sure;
    }

    public String fallbackHeaders() {
        return fallback;
    }

    /** Whether a row with several meetings may have it once for each. */
    public boolean isOfMeeting() {
        return switch (this) {
            case DAY, START, END, TIME, DURATION, WEEKS, DATES, FIRST_DATE, LAST_DATE, SITE, ROOM, TEACHER -> true;
            default -> false;
        };
    }
}
