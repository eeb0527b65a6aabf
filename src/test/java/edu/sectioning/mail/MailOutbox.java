package edu.sectioning.mail;

import static org.awaitility.Awaitility.await;

import edu.sectioning.local.Postgres;
import java.sql.SQLException;
import java.time.Duration;

/** One term's rows of the mail outbox. A test changes their times instead of waiting. */
record MailOutbox(Postgres postgres, String term) {
    void makeDue() {
        update("due_at = now()", "failure is null");
    }

    void awaitEmpty() {
        await().atMost(Duration.ofSeconds(60)).until(() -> rows("true") == 0);
    }

    void deliver() {
        makeDue();
        awaitEmpty();
    }

    long rows(String condition) {
        return number("select count(*) from mail where term_id = ? and " + condition);
    }

    void update(String assignment, String condition) {
        number("update mail set " + assignment + " where term_id = ? and " + condition + " returning 1");
    }

    private long number(String query) {
        try (var connection = postgres.connect();
                var statement = connection.prepareStatement(query)) {
            statement.setString(1, term);
            try (var result = statement.executeQuery()) {
                return result.next() ? result.getLong(1) : 0;
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
