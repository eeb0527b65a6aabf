package edu.sectioning.store.solve;

import edu.sectioning.domain.input.Message;
import edu.sectioning.solver.Progress;
import edu.sectioning.solver.SolveOptions;
import edu.sectioning.store.StoredText;
import edu.sectioning.store.document.Documents;
import edu.sectioning.store.document.ProgressDocument;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A solve: what was asked for, and how far it has got. */
@Entity
@Table(name = "solve")
public class SolveRow {
    @Id
    String id = "";

    String termId = "";

    @Enumerated(EnumType.STRING)
    SolveStatus status = SolveStatus.QUEUED;

    Instant createdAt = Instant.EPOCH;
    String actor = "";
    double seconds;
    long seed;
    boolean publish;
    boolean keepTimes;
    boolean rebalance;

    @Nullable
    Integer maxMoves;

    boolean forWishes;
    boolean stopRequested;
    int attempt;

    @ColumnTransformer(write = "?::jsonb")
    String progress = "[]";

    @Nullable
    String message;

    @Nullable
    @Column(name = "message_de")
    String germanMessage;

    @ColumnTransformer(write = "?::jsonb")
    @Nullable
    String choices;

    public static SolveRow queued(String term, SolveOptions options, boolean publish, String actor) {
        SolveRow row = new SolveRow();
        row.id = UUID.randomUUID().toString();
        row.termId = term;
        row.createdAt = Instant.now();
        row.actor = actor;
        row.seconds = options.seconds();
        row.seed = options.seed();
        row.publish = publish;
        row.keepTimes = options.keepTimes();
        row.rebalance = options.rebalance();
        row.maxMoves = options.maxMoves();
        row.forWishes = options.forWishes();
        return row;
    }

    public Solve solve() {
        SolveOptions options = new SolveOptions(seconds, seed, keepTimes, rebalance, maxMoves, forWishes);
        return new Solve(
                id,
                termId,
                status,
                createdAt,
                actor,
                options,
                publish,
                stopRequested,
                ProgressDocument.read(progress),
                choices == null ? null : List.of(Documents.readKnownFields(choices, Integer[].class)),
                message == null ? null : new StoredText(message, germanMessage));
    }

    public SolveStatus status() {
        return status;
    }

    /** Begins a new attempt, which shuts out any earlier one, and returns its number. */
    public int takeOver() {
        status = SolveStatus.RUNNING;
        progress = "[]";
        return ++attempt;
    }

    public boolean isRunBy(int number) {
        return status == SolveStatus.RUNNING && attempt == number;
    }

    public void requestStop() {
        stopRequested = true;
    }

    public void report(List<Progress> history) {
        progress = ProgressDocument.write(history);
    }

    public void setChoices(List<Integer> counts) {
        choices = Documents.write(counts);
    }

    public void end(SolveStatus outcome, @Nullable Message why) {
        status = outcome;
        StoredText text = why == null ? null : StoredText.of(why::in);
        message = text == null ? null : text.english();
        germanMessage = text == null ? null : text.german();
    }
}
