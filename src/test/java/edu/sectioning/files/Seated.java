package edu.sectioning.files;

import edu.sectioning.json.Json;
import edu.sectioning.json.TermReader;
import edu.sectioning.live.Consent;
import edu.sectioning.live.Schedule;
import edu.sectioning.live.Sectioning;
import edu.sectioning.live.Upload;
import edu.sectioning.live.UploadMode;
import edu.sectioning.synthetic.Sketch;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** A published term for tests of exports, with its students seated in the order of their priority. */
final class Seated {
    private Seated() {}

    /** The JSON has single quotes in the place of double ones. */
    static Sectioning term(String json) {
        Upload upload =
                TermReader.term(Json.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), null, false);
        Sectioning term = new Sectioning("t", 1, new Schedule(Sketch.opened(upload.timetable()), Map.of(), 1, 1));
        term.upload(upload, UploadMode.REPLACE, Consent.ANY);
        term.commit();
        return term;
    }
}
