package edu.sectioning.events;

import edu.sectioning.terms.store.OutboxLease;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A placement as a CloudEvent in binary mode. */
final class PlacementRecords {
    private PlacementRecords() {}

    static ProducerRecord<String, String> of(String topic, OutboxLease.Entry entry, @Nullable String traceparent) {
        String key = entry.term() + "/" + entry.student();
        ProducerRecord<String, String> record = new ProducerRecord<>(topic, key, entry.placement());
        BiConsumer<String, String> header =
                (name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8));
        header.accept("ce_specversion", "1.0");
        // Made from the key and the version, so that a repeat has the same id.
        header.accept(
                "ce_id",
                UUID.nameUUIDFromBytes((key + "/" + entry.version()).getBytes(StandardCharsets.UTF_8))
                        .toString());
        header.accept("ce_source", "/sectioning/terms/" + entry.term());
        header.accept("ce_type", "sectioning.placement.v1");
        if (entry.placement() != null) {
            header.accept("content-type", "application/json");
        }
        if (traceparent != null) {
            header.accept(Traces.HEADER, traceparent);
        }
        return record;
    }
}
