package edu.sectioning.console.advice;

import edu.sectioning.console.frame.Confirmation;
import edu.sectioning.console.text.Words;
import edu.sectioning.console.view.GroupLine;
import edu.sectioning.domain.input.Sha256;
import edu.sectioning.domain.timetable.Group;
import edu.sectioning.domain.timetable.Groups;
import edu.sectioning.domain.timetable.Module;
import edu.sectioning.domain.timetable.SubSlot;
import edu.sectioning.service.UploadResult;
import edu.sectioning.term.result.Change;
import edu.sectioning.term.upload.Removals;
import java.util.ArrayList;
import java.util.List;

/**
 * What a write to one module does.
 *
 * @param sentences how the module and its groups change
 * @param gain by how many the unplaced enrolments fall
 * @param mails how many students are told by mail
 */
public record Effects(List<String> sentences, List<Change> changes, long gain, int mails) {
    static Effects of(Groups before, UploadResult result, int mails, String module, Words words) {
        List<Change> changes = result.changes();
        return new Effects(
                onGroups(before, result.term().groups(), module, words),
                changes,
                count(changes, Change.Kind.SEATED) - count(changes, Change.Kind.UNSEATED),
                mails);
    }

    /** Says which groups open, whose seats change, and who need not attend any more. */
    public static List<String> onGroups(Groups before, Groups after, String module, Words words) {
        List<String> sentences = new ArrayList<>();
        Module.MayOverlap overlap = Removals.module(after.timetable(), module).mayOverlap();
        if (overlap != Removals.module(before.timetable(), module).mayOverlap()) {
            sentences.add(words.say("effect_" + overlap, module));
        }
        for (Group group : after.of(module)) {
            Group old = before.find(module, group.number()).orElse(null);
            if (old == null) {
                sentences.add(words.say(
                        "effectOpens",
                        group.number(),
                        words.list(GroupLine.times(after.timetable(), group, words)),
                        seats(group, words)));
            } else if (old.capacity() != group.capacity()) {
                sentences.add(words.say("effectSeats", group.number(), seats(old, words), seats(group, words)));
            }
        }
        return sentences;
    }

    private static long count(List<Change> changes, Change.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).count();
    }

    private static String seats(Group group, Words words) {
        return group.capacity() == SubSlot.UNLIMITED ? words.say("noLimit") : words.say("number", group.capacity());
    }

    /** It is equal only for the same effects, told in the same language. */
    public String digest() {
        return Sha256.hex(sentences + Confirmation.digest(changes) + mails);
    }
}
