package edu.sectioning.term;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.input.BadInput;
import edu.sectioning.domain.input.Fault;
import edu.sectioning.domain.rules.Audit;
import edu.sectioning.domain.rules.RuleBook;
import edu.sectioning.domain.student.Move;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.domain.validation.TimetableValidator;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.synthetic.Sketch;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.result.Refusal;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.revision.StudentField;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import edu.sectioning.term.upload.Removals;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random operations on a term. Each checks what it alone promises. */
final class RandomOperations {
    private static final int STUDENTS = 9;

    enum Kind {
        EVENT,
        PATCH,
        MOVE,
        REPAIR,
        UPLOAD,
        CHANGE_MODULE,
        CANCEL_GROUP,
        SOLVE,
        PUBLISH,
        TAKE_OVER,
        ERASE,
        WISH,
        REQUEST,
        WITHDRAW_REQUEST,
        OWN_MOVE,
        WAIVE_AND_MOVE,
        SET_MAKE_ROOM,
        UNDO
    }

    /** Events are the commonest operation, and the other repeated ones are often refused or find nothing to do. */
    private static final List<Kind> WEIGHTED = Stream.concat(
                    Stream.of(Kind.values()),
                    Stream.of(
                            Kind.EVENT,
                            Kind.EVENT,
                            Kind.EVENT,
                            Kind.MOVE,
                            Kind.PUBLISH,
                            Kind.REQUEST,
                            Kind.REQUEST,
                            Kind.WITHDRAW_REQUEST,
                            Kind.REPAIR,
                            Kind.REPAIR,
                            Kind.UNDO))
            .toList();

    /** The office's writes that the service logs for an undo. */
    private static final Set<Kind> UNDOABLE = EnumSet.of(
            Kind.PATCH,
            Kind.MOVE,
            Kind.REPAIR,
            Kind.UPLOAD,
            Kind.CHANGE_MODULE,
            Kind.CANCEL_GROUP,
            Kind.PUBLISH,
            Kind.WAIVE_AND_MOVE,
            Kind.SET_MAKE_ROOM,
            Kind.UNDO);

    private final RandomTerms random;
    private final Sectioning term;
    private final RandomSelfService selfService;
    private final RandomUndo undo;
    private final RandomSolves solves;
    private final List<String> erased = new ArrayList<>();
    private long revision;

    RandomOperations(RandomTerms random, Sectioning term) {
        this.random = random;
        this.term = term;
        this.selfService = new RandomSelfService(random, term);
        this.solves = new RandomSolves(random, term);
        this.undo = new RandomUndo(random, term);
    }

    Kind pick() {
        return random.pick(WEIGHTED);
    }

    void run(Kind kind) {
        Runnable operation = switch (kind) {
            case EVENT -> this::event;
            case PATCH -> this::patch;
            case MOVE -> this::move;
            case REPAIR -> this::repair;
            case UPLOAD -> this::upload;
            case CHANGE_MODULE -> this::changeModule;
            case CANCEL_GROUP -> this::cancelGroup;
            case SOLVE -> solves::solve;
            case PUBLISH -> solves::publish;
            case TAKE_OVER -> () -> RandomTakeovers.takeOver(random, term);
            case ERASE -> this::erase;
            case WISH -> selfService::wish;
            case REQUEST -> selfService::request;
            case WITHDRAW_REQUEST -> selfService::withdrawRequest;
            case OWN_MOVE -> selfService::move;
            case WAIVE_AND_MOVE -> this::waiveAndMove;
            case SET_MAKE_ROOM -> this::setMakeRoom;
            case UNDO -> () -> undo.undo(consent());
        };
        if (UNDOABLE.contains(kind)) {
            undo.log(operation);
        } else {
            operation.run();
        }
    }

    /** The students whom an erasure named since the last call. */
    List<String> takeErased() {
        var students = List.copyOf(erased);
        erased.clear();
        return students;
    }

    /** A draft or a logged write from a state that has been rolled back could never have been stored. */
    void forgetAfter(long version) {
        solves.forgetAfter(version);
        undo.forgetAfter(version);
    }

    private void event() {
        placeLate(change -> term.applyEvent(change, Math.max(1, ++revision - (random.chance(20) ? 6 : 0))));
    }

    private void patch() {
        placeLate(change -> term.patch(change, 0, consent()));
    }

    private void placeLate(Consumer<StudentChange> write) {
        var before = term.snapshot();
        var change = change();
        write.accept(change);
        var after = term.snapshot();
        if (after.schedule().published()) {
            assertThat(Audit.ofChange(RuleBook.STANDARD, before.assignment(), after.assignment(), Long.MAX_VALUE))
                    .isEmpty();
        }
        before.students().stream()
                .filter(record -> !record.id().equals(change.id()))
                .filter(record -> !mayHaveShifted(record, after))
                .forEach(record -> assertThat(
                                after.student(record.id()).orElseThrow().seats().entrySet())
                        .as("nobody else moves")
                        .containsAll(record.seats().entrySet()));
    }

    /** A student's seats change with another's event only if they asked for it, or if that has given them a further seat. */
    private static boolean mayHaveShifted(StudentRecord before, Snapshot term) {
        var after = term.student(before.id()).orElseThrow();
        return after.requests().size() < before.requests().size()
                || (term.timetable().settings().makeRoom() != Settings.MakeRoom.NEVER
                        && after.seats().size() > before.seats().size());
    }

    private void setMakeRoom() {
        var settings = term.timetable()
                .settings()
                .withMakeRoom(random.chance(70) ? Settings.MakeRoom.OWN : Settings.MakeRoom.NEVER);
        term.upload(new Upload(term.timetable().with(settings), null), UploadMode.REPLACE, consent());
    }

    private void waiveAndMove() {
        var groups = term.schedule().groups().all();
        if (!groups.isEmpty()) {
            var group = random.pick(groups);
            var student = someoneFor(group);
            if (term.knows(student)) {
                term.waiveAndMove(
                        student,
                        List.of(group.module()),
                        List.of(new Move(student, group.module(), group.number(), false, false)),
                        consent());
            }
        }
    }

    private void erase() {
        var student = someone();
        term.erase(student);
        erased.add(student);
        undo.erase(student);
        assertThat(term.knows(student)).isFalse();
        assertThat(term.snapshot().assignment().students())
                .noneMatch(other -> other.id().equals(student));
    }

    private StudentChange change() {
        var student = random.student(someone(), term.timetable()).entry();
        var module = student.modules().get(0);
        return random.pick(List.of(
                StudentChange.of(student),
                StudentChange.of(student),
                Story.list(student.id()),
                Story.adding(student.id(), module),
                Story.adding(student.id(), "COURSE"),
                Story.dropping(student.id(), module),
                Story.setting(StudentField.EXEMPT, Sketch.student(student.id()).exempt(module)),
                new StudentChange(
                        student, Set.of(random.pick(List.of(StudentField.values()))), false, List.of(), List.of())));
    }

    private void move() {
        var groups = term.schedule().groups().all();
        if (!groups.isEmpty()) {
            term.move(
                    Stream.generate(() -> random.pick(groups))
                            .limit(random.chance(70) ? 1 : 2)
                            .map(group -> new Move(
                                    someoneFor(group),
                                    group.module(),
                                    group.number(),
                                    random.chance(50),
                                    random.chance(30)))
                            .toList(),
                    Consent.ANY);
        }
    }

    private void repair() {
        term.snapshot().students().stream()
                .flatMap(record -> record.waitingFor().stream()
                        .filter(module -> term.timetable().module(module).isPresent())
                        .flatMap(module -> term.options(record.id(), module).repairs().stream()
                                .map(repair -> (Runnable) () -> {
                                    try {
                                        term.move(repair.moves(), Consent.ANY);
                                    } catch (Refusal refusal) {
                                        throw new AssertionError("A repair must be ready to apply", refusal);
                                    }
                                    assertThat(term.placementOf(record.id())
                                                    .placement()
                                                    .content()
                                                    .seats())
                                            .containsKey(module);
                                })))
                .findFirst()
                .ifPresent(Runnable::run);
    }

    private void upload() {
        var timetable = random.chance(25) ? random.timetable(4) : term.timetable();
        var students = IntStream.range(0, STUDENTS)
                .filter(n -> random.chance(60))
                .mapToObj(
                        n -> StudentChange.of(random.student("s" + n, timetable).entry()))
                .toList();
        term.upload(
                new Upload(timetable, students),
                new UploadMode(random.chance(50), random.chance(30) ? ++revision : 0),
                consent());
    }

    private void changeModule() {
        var timetable = term.timetable().with(random.pick(random.timetable(4).modules()));
        List<Fault> faults = TimetableValidator.faults(timetable);
        if (!faults.isEmpty()) {
            throw new BadInput(BadInput.Kind.INVALID, faults);
        }
        term.upload(new Upload(timetable, null), UploadMode.REPLACE, consent());
    }

    private void cancelGroup() {
        var groups = term.schedule().groups();
        if (!groups.all().isEmpty()) {
            var group = random.pick(groups.all());
            term.upload(
                    new Upload(Removals.withoutGroup(groups, group.module(), group.number()), null),
                    UploadMode.REPLACE,
                    consent());
        }
    }

    private Consent consent() {
        return random.chance(80) ? Consent.ANY : Consent.NONE;
    }

    /** Mostly a student who takes the group's module, because any other move is refused at once. */
    private String someoneFor(Group group) {
        var takers = term.records().stream()
                .filter(record -> record.student().takes(group.module()))
                .map(StudentRecord::id)
                .toList();
        return takers.isEmpty() || random.chance(10) ? someone() : random.pick(takers);
    }

    private String someone() {
        return "s" + random.random().nextInt(STUDENTS);
    }
}
