package edu.sectioning.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A record that could not be used, with its key and bytes. */
@Entity
@Table(name = "rejected")
public class RejectedRow {
    @Id
    long id;

    Instant rejectedAt = Instant.EPOCH;
    byte @Nullable [] recordKey;
    byte @Nullable [] recordValue;
    String reason = "";
    String message = "";

    @Nullable
    @Column(name = "message_de")
    String germanMessage;

    @Nullable
    String termId;

    @Nullable
    String student;

    @Nullable
    Instant sendAfter;

    public long id() {
        return id;
    }

    public Instant time() {
        return rejectedAt;
    }

    public byte @Nullable [] key() {
        return recordKey;
    }

    public byte @Nullable [] value() {
        return recordValue;
    }

    public String reason() {
        return reason;
    }

    public StoredText message() {
        return new StoredText(message, germanMessage);
    }

    public @Nullable String term() {
        return termId;
    }

    public @Nullable String student() {
        return student;
    }
}
