package edu.sectioning.console.moves;

import edu.sectioning.console.frame.Pages;
import edu.sectioning.console.selfservice.Obstacles;
import edu.sectioning.console.text.Recurrence;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.console.view.Href;
import edu.sectioning.console.view.Person;
import edu.sectioning.console.view.TermLinks;
import edu.sectioning.domain.student.Seat;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.placement.explain.GroupOption;
import edu.sectioning.placement.explain.Options;
import edu.sectioning.security.Caller;
import edu.sectioning.security.Roles;
import edu.sectioning.service.Terms;
import edu.sectioning.term.move.MovePlanner;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.state.Snapshot;
import edu.sectioning.term.state.StudentRecord;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the page of a student's options in one module. Only an admin gets forms, and sees other students. */
@RequestScoped
public class OptionLists {
    /**
     * A group as a choice. It has no {@code obstacles} if it fits.
     *
     * @param linked the seats that change along with it
     * @param swap null if nobody in the group can swap with the student
     */
    public record Choice(
            GroupLine group,
            List<String> times,
            boolean current,
            boolean chosen,
            List<String> obstacles,
            List<LinkedSeat> linked,
            @Nullable Href swap) {}

    /** {@code pinned} says that the seat which the student would leave is pinned. */
    public record LinkedSeat(String module, int group, List<String> times, boolean pinned) {}

    /** Somebody who can swap. The label also says whether they are pinned, and which linked seats would be swapped too. */
    public record Partner(String id, String label) {}

    /**
     * The page.
     *
     * @param partners those of the group {@code swapWith}, once the user has chosen one
     * @param unable how many others of that group cannot swap
     * @param offer set after a refusal that a waiver would overcome
     */
    @CheckedTemplate(basePath = "moves")
    record OptionList(
            TermLinks term,
            Person person,
            String module,
            @Nullable Seat seat,
            List<Choice> choices,
            List<RepairView> suggestions,
            @Nullable Integer swapWith,
            List<Partner> partners,
            int unable,
            @Nullable WaiverOffer offer)
            implements TemplateInstance {}

    /** The student and the module of one page, with the term as the page shows it. */
    private record Subject(Snapshot term, MovePlanner planner, Student student, String module) {}

    private final Pages pages;
    private final Terms terms;
    private final Caller caller;

    OptionLists(Pages pages, Terms terms, Caller caller) {
        this.pages = pages;
        this.terms = terms;
        this.caller = caller;
    }

    TemplateInstance page(
            String termId, String id, String module, @Nullable Integer swap, @Nullable WaiverOffer offer) {
        Options options = terms.options(termId, id, module);
        Snapshot term = terms.snapshot(termId);
        TermLinks links = TermLinks.of(term);
        boolean admin = caller.has(Roles.ADMIN);
        Student student =
                term.student(id).orElseGet(() -> StudentRecord.blank(id)).student();
        Subject subject = new Subject(term, new MovePlanner(term), student, module);
        Seat seat = student.seat(module);
        Integer chosen = offer == null
                ? Change.number(seat)
                : Integer.valueOf(offer.order().moves().get(0).group());
        List<Choice> choices = new ArrayList<>();
        for (GroupOption option : options.groups()) {
            term.groups()
                    .find(module, option.group())
                    .ifPresent(group -> choices.add(choice(subject, group, option, chosen)));
        }
        Optional<Group> swapWith =
                admin && seat != null && swap != null ? term.groups().find(module, swap) : Optional.empty();
        List<Partner> partners = swapWith.map(group -> partners(subject, group)).orElse(List.of());
        return new OptionList(
                links,
                admin ? Person.of(term, id) : new Person(id, null, links.student(id)),
                module,
                seat,
                choices,
                admin
                        ? options.repairs().stream()
                                .map(repair -> RepairView.of(term, module, repair, pages.words()))
                                .toList()
                        : List.of(),
                swapWith.map(Group::number).orElse(null),
                partners,
                swapWith.map(term::size).orElse(0) - partners.size(),
                offer);
    }

    private Choice choice(Subject subject, Group group, GroupOption option, @Nullable Integer chosen) {
        Words words = pages.words();
        Student student = subject.student();
        boolean admin = caller.has(Roles.ADMIN);
        List<Group> linked = admin ? subject.planner().linkedTo(student, List.of(), group) : List.of();
        List<String> obstacles = linked.isEmpty()
                ? Obstacles.of(option, group, subject.term().schedule(), student, words)
                : subject
                        .planner()
                        .breaches(
                                student,
                                Stream.concat(Stream.of(group), linked.stream()).toList())
                        .stream()
                        .map(breach -> words.say(breach.message()))
                        .toList();
        boolean canSwap =
                admin && subject.planner().partners(student, group).findAny().isPresent();
        return new Choice(
                GroupLine.of(subject.term(), group, words),
                Recurrence.withPlaces(group.subSlot(), words),
                Objects.equals(Change.number(student.seat(subject.module())), group.number()),
                Objects.equals(chosen, group.number()),
                obstacles,
                linked.stream()
                        .map(other -> new LinkedSeat(
                                other.module(),
                                other.number(),
                                Recurrence.withPlaces(other.subSlot(), words),
                                Change.isPinned(student.seat(other.module()))))
                        .toList(),
                canSwap
                        ? TermLinks.of(subject.term())
                                .options(student.id(), subject.module())
                                .with("swap", group.number())
                        : null);
    }

    private List<Partner> partners(Subject subject, Group group) {
        Words words = pages.words();
        List<Partner> partners = new ArrayList<>();
        for (Person person : Person.sorted(
                subject.term(),
                subject.planner().partners(subject.student(), group).toList(),
                words)) {
            Student partner = subject.term().student(person.id()).orElseThrow().student();
            List<String> modules = subject.planner().swappedModules(subject.student(), partner, subject.module());
            StringBuilder label = new StringBuilder(Person.nameAndNumber(partner.details()));
            if (modules.stream().anyMatch(module -> Change.isPinned(partner.seat(module)))) {
                label.append(" · ").append(words.say("pinned"));
            }
            if (modules.size() > 1) {
                label.append(" · ").append(words.say("swapsToo", words.list(modules.subList(1, modules.size()))));
            }
            partners.add(new Partner(person.id(), label.toString()));
        }
        return partners;
    }
}
