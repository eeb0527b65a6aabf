package edu.sectioning.store.submission;

import edu.sectioning.store.Sql;
import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Whether the current request may write, and which operation it has logged. */
@RequestScoped
@Unremovable
public class RequestWrites {
    /** An entry in a term's log of operations. */
    public record LoggedOperation(String term, long id) {}

    private final Sql sql;
    private @Nullable Supplier<RuntimeException> refusal;
    private @Nullable LoggedOperation logged;

    RequestWrites(Sql sql) {
        this.sql = sql;
    }

    /** It is empty for work in the background. */
    public static Optional<RequestWrites> current() {
        return Arc.container().requestContext().isActive()
                ? Optional.of(Arc.container().instance(RequestWrites.class).get())
                : Optional.empty();
    }

    /** From now on, a transaction that has written is rolled back with this exception. */
    public void block(Supplier<RuntimeException> exception) {
        refusal = exception;
    }

    public void allow() {
        refusal = null;
    }

    /** PostgreSQL gives a transaction an id as soon as it changes or locks a row, so no kind of write escapes this. */
    public void checkBeforeCommit() {
        Supplier<RuntimeException> exception = refusal;
        if (exception != null) {
            sql.flush();
            if (sql.queryFirst("select pg_current_xact_id_if_assigned() is not null", row -> row.getBoolean(1))
                    .orElseThrow()) {
                throw exception.get();
            }
        }
    }

    public void noteLogged(String term, long operation) {
        logged = new LoggedOperation(term, operation);
    }

    public Optional<LoggedOperation> logged() {
        return Optional.ofNullable(logged);
    }
}
