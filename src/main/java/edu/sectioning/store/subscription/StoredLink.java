package edu.sectioning.store.subscription;

import java.time.Instant;
import java.util.UUID;

/** What is kept of a calendar link. The {@code digest} is that of its secret. */
public record StoredLink(UUID id, String digest, Instant createdAt) {}
