package edu.sectioning.terms.solves;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import edu.sectioning.placing.Natives;
import edu.sectioning.terms.Transactions;
import edu.sectioning.terms.store.RejectedRows;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The clustered scheduler. A job whose instance stops sending heartbeats is taken over by another. */
@ApplicationScoped
class Jobs {
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;
    private static final Duration POLL = Duration.ofSeconds(1);

    private final OneTimeTask<Void> solve;
    private final Scheduler scheduler;

    Jobs(
            DataSource database,
            SolveRunner runner,
            RejectedRows rejected,
            @ConfigProperty(name = "sectioning.concurrent-solves") int concurrentSolves,
            @ConfigProperty(name = "sectioning.rejected-retention") Duration retention) {
        this.solve = Tasks.oneTime("solve")
                .onFailure(new FailureHandler.OnFailureRetryLater<>(POLL))
                .execute((job, context) -> runner.run(
                        job.getId(), () -> context.getSchedulerState().isShuttingDown()));
        Duration sweep = Collections.min(List.of(retention, Duration.ofHours(1)));
        this.scheduler = Scheduler.create(database, solve)
                .startTasks(Tasks.recurring("forget-rejected", FixedDelay.of(sweep))
                        .execute((job, context) -> Transactions.run(
                                () -> rejected.deleteOlderThan(Instant.now().minus(retention)))))
                .threads(concurrentSolves)
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
    }

    void start(@Observes StartupEvent event) {
        Natives.load();
        scheduler.start();
    }

    void stop(@Observes ShutdownEvent event) {
        scheduler.stop();
    }

    /** Joins the caller's transaction, so that a solve and its job are stored together. */
    void queue(String id) {
        scheduler.scheduleIfNotExists(solve.instance(id), Instant.now());
    }

    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }
}
