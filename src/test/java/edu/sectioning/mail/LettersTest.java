package edu.sectioning.mail;

import static edu.sectioning.synthetic.Sketch.module;
import static edu.sectioning.synthetic.Sketch.student;
import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.timetable.TeachingCalendar;
import edu.sectioning.domain.timetable.Timetable;
import edu.sectioning.service.sending.Mailing;
import edu.sectioning.store.mail.WaitingMail;
import edu.sectioning.synthetic.ModuleSketch;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.Sectioning;
import edu.sectioning.term.mail.AgendaChange;
import edu.sectioning.term.mail.DueMail;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.state.Cause;
import edu.sectioning.term.state.Schedule;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who gets a mail about a write, and what it says. */
class LettersTest {
    private final Timetable first = timetable(lab("MON 8-10", "B 1"));
    private final Sectioning term =
            new Sectioning("t", 1, Schedule.EMPTY.changed(Groups.none(first), 1).published(Sketch.opened(first), 1));
    private long revision;

    @Test
    void aNewStudentIsToldTheirGroup() {
        var letter = letter(only(mailsOf(() -> enrol("ada", "LAB"))));

        assertThat(letter.subject()).isEqualTo("Your groups: t");
        assertThat(letter.link()).isEqualTo("https://groups.example.edu/terms/t/student?id=ada");
        assertThat(lines(letter))
                .containsExactly(
                        "LAB: you have a seat in group 1",
                        "Now: MON 08:00-10:00, B 1",
                        "Why: Your enrolment was entered or changed.");
    }

    @Test
    void aReasonThatAllChangesShareStandsOnce() {
        upload(Sketch.timetable(lab("MON 8-10", "B 1"), module("LEC").at("WED 8-10"))
                .with(first.settings()));

        var letter = letter(only(mailsOf(() -> enrol("ada", "LAB", "LEC"))));

        assertThat(letter.reason()).isEqualTo("Why: Your enrolment was entered or changed.");
        assertThat(lines(letter)).hasSize(4).noneMatch(line -> line.startsWith("Why"));
    }

    @Test
    void aWithdrawalIsToldToTheLeaverAndToWhoeverGetsTheSeat() {
        enrol("ada", "LAB");
        enrol("bo", "LAB");
        assertThat(mailsOf(() -> enrol("cy", "LAB"))).isEmpty();

        var mails = mailsOf(() -> enrol("ada"));

        assertThat(mails).extracting(mail -> mail.record().id()).containsExactly("ada", "cy");
        assertThat(lines(letter(mails.get(0))))
                .containsExactly(
                        "LAB: you no longer have a seat in group 1",
                        "Before: MON 08:00-10:00, B 1",
                        "Why: You no longer take this module.");
        assertThat(lines(letter(mails.get(1)))).last().asString().contains("waiting list");
    }

    @Test
    void aRoomOrATimeIsToldToThatGroupAlone() {
        enrol("ada", "LAB");
        enrol("bo", "LAB");

        assertThat(lines(letter(only(mailsOf(() -> upload(timetable(lab("MON 8-10", "C 2"))))))))
                .containsExactly(
                        "LAB: group 1 meets in another place",
                        "Now: MON 08:00-10:00, C 2",
                        "Before: MON 08:00-10:00, B 1",
                        "Why: The timetable office has changed the timetable.");
        assertThat(lines(letter(only(mailsOf(() -> upload(timetable(lab("MON 10-12", "C 2"))))))))
                .startsWith("LAB: group 1 meets at other times", "Now: MON 10:00-12:00, C 2");
    }

    @Test
    void aPinATeacherALongerTermAndAResendAreNotTold() {
        enrol("ada", "LAB");

        assertThat(mailsOf(() -> term.move(List.of(new Move("ada", "LAB", 1, true, false)), Consent.ANY)))
                .isEmpty();
        assertThat(mailsOf(() -> upload(timetable(lab("MON 8-10", "B 1").teacher("Hopper")))))
                .isEmpty();
        var calendar = new TeachingCalendar(null, 14, null, List.of(), List.of());
        assertThat(mailsOf(
                        () -> upload(term.timetable().with(new Settings(null, 0, false, calendar).withNotify(true)))))
                .isEmpty();
        assertThat(mailsOf(() -> term.resend(0))).isEmpty();
    }

    @Test
    void nobodyIsToldWithoutAnAddressOrWithoutNotify() {
        assertThat(mailsOf(() -> term.applyEvent(
                        StudentChange.of(student("ada", "LAB").email(" ").entry()), 1)))
                .isEmpty();
        upload(first.with(Settings.DEFAULT));
        assertThat(mailsOf(() -> enrol("bo", "LAB"))).isEmpty();
    }

    @Test
    void aChangeThatIsUndoneMakesNoMail() {
        enrol("ada", "LAB");
        assertThat(mailsOf(() -> {
                    move(2);
                    move(1);
                }))
                .isEmpty();

        var there = only(mailsOf(() -> move(2)));
        var back = only(mailsOf(() -> move(1)));

        assertThat(back.willBeSent(null)).isTrue();
        assertThat(back.willBeSent(there.before())).isFalse();
        assertThat(mailing(there).isWanted()).isFalse();
    }

    @Test
    void aGermanTermWritesGermanAndKeepsEachSentenceInOneLine() {
        enrol("ada", "LAB");
        upload(first.with(first.settings().withLanguage(Settings.Language.DE).withName("Sommer\r\nBcc: {0}")));

        var letter = letter(only(mailsOf(() -> move(2))));

        assertThat(letter.subject()).isEqualTo("Ihr Stundenplan hat sich geändert: Sommer Bcc: {0}");
        assertThat(lines(letter))
                .startsWith("LAB: Sie sind jetzt in Gruppe 2 statt in Gruppe 1", "Jetzt: Di 08:00-10:00");
    }

    @Test
    void everyCauseAndKindOfChangeHasItsSentence() {
        assertThat(Stream.of(MailWord.values()).map(MailWord::name))
                .containsAll(Stream.concat(Stream.of(Cause.values()), Stream.of(AgendaChange.Kind.values()))
                        .map(Enum::name)
                        .toList());
    }

    private static ModuleSketch lab(String time, String room) {
        return module("LAB").seats(1).at(time).room(room).at("TUE 8-10");
    }

    private static Timetable timetable(ModuleSketch lab) {
        return Sketch.timetable(lab).with(Settings.DEFAULT.withNotify(true));
    }

    private void enrol(String id, String... modules) {
        term.applyEvent(
                StudentChange.of(student(id, modules).email(id + "@example.edu").entry()), ++revision);
    }

    private void move(int group) {
        term.move(List.of(new Move("ada", "LAB", group, false, false)), Consent.ANY);
    }

    private void upload(Timetable timetable) {
        term.upload(new Upload(timetable, null), UploadMode.REPLACE, Consent.ANY);
    }

    private List<DueMail> mailsOf(Runnable write) {
        term.commit();
        var before = term.schedule();
        write.run();
        return DueMail.of(before, term.uncommitted(), term.schedule());
    }

    private static DueMail only(List<DueMail> mails) {
        assertThat(mails).hasSize(1);
        return mails.get(0);
    }

    private Mailing mailing(DueMail mail) {
        var id = mail.record().id();
        var row = new WaitingMail("t", id, term.version(), mail.before(), mail.causes(), 0);
        return new Mailing(
                row, term.version(), term.schedule(), term.standingOf(id).record());
    }

    private Letter letter(DueMail mail) {
        return new LetterWriter(mailing(mail)).write(URI.create("https://groups.example.edu/"));
    }

    private static List<String> lines(Letter letter) {
        return letter.sections().stream()
                .flatMap(section -> Stream.concat(Stream.of(section.heading()), section.lines().stream()))
                .toList();
    }
}
