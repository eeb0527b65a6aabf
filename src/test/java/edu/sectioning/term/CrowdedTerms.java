package edu.sectioning.term;

import edu.sectioning.domain.timetable.Settings;
import edu.sectioning.synthetic.RandomTerms;
import edu.sectioning.term.publish.Draft;
import edu.sectioning.term.result.Consent;
import edu.sectioning.term.revision.StudentChange;
import edu.sectioning.term.upload.Upload;
import edu.sectioning.term.upload.UploadMode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Small random terms whose students all arrived late and in no good order, so that many wait. */
public final class CrowdedTerms {
    private CrowdedTerms() {}

    public static Story of(RandomTerms random, Settings.MakeRoom setting) {
        var timetable = random.timetable(5);
        var story = new Story();
        story.term.upload(new Upload(timetable, null), UploadMode.REPLACE, Consent.ANY);
        var empty = story.term.snapshot();
        var schedule = empty.schedule().published(random.groups(timetable), empty.version());
        story.term.publish(new Draft(empty.term(), empty.version(), schedule, Map.of(), List.of()));
        for (int n = 0; n < 14; n++) {
            arrive(story, random, "s" + n);
        }
        set(story, settings -> settings.withMakeRoom(setting));
        return story;
    }

    public static void arrive(Story story, RandomTerms random, String id) {
        story.term.patch(
                StudentChange.of(random.student(id, story.term.timetable()).entry()), 0, Consent.ANY);
    }

    public static void set(Story story, UnaryOperator<Settings> change) {
        var timetable = story.term.timetable();
        story.term.upload(
                new Upload(timetable.with(change.apply(timetable.settings())), null), UploadMode.REPLACE, Consent.ANY);
    }
}
