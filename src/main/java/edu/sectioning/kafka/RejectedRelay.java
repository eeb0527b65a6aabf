package edu.sectioning.kafka;

import edu.sectioning.config.SectioningConfig;
import edu.sectioning.service.background.Loop;
import edu.sectioning.service.intake.Rejections;
import edu.sectioning.store.RejectedRow;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.jspecify.annotations.Nullable;

/** Sends stored rejections to their topic, at least once, with the key and bytes that they came with, but no email address. */
@Singleton
class RejectedRelay {
    /** A Kafka record holds 1 MiB, and the headers must fit beside a value that was already close to that. */
    private static final int RECORD_BYTES = 1_000_000;

    private static final long IDLE_SECONDS = 5;

    private final Rejections rejections;
    private final Emitter<ProducerRecord<byte[], byte[]>> emitter;
    private final String topic;
    private final Topics topics;
    private final Semaphore due = new Semaphore(0);
    private final Loop loop = new Loop("rejected-relay", this::send);

    RejectedRelay(
            Rejections rejections,
            Topics topics,
            @Channel("rejected") Emitter<ProducerRecord<byte[], byte[]>> emitter,
            SectioningConfig config) {
        this.rejections = rejections;
        this.emitter = emitter;
        this.topic = config.topics().rejected();
        this.topics = topics;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    void wake() {
        due.release();
    }

    private void send() throws InterruptedException, ExecutionException {
        topics.await(topic);
        due.drainPermits();
        List<RejectedRow> records = rejections.claimUnsent();
        if (records.isEmpty()) {
            due.tryAcquire(IDLE_SECONDS, TimeUnit.SECONDS);
            return;
        }
        CompletableFuture.allOf(records.stream()
                        .map(row -> emitter.send(record(row)).toCompletableFuture())
                        .toArray(CompletableFuture<?>[]::new))
                .get();
        rejections.sent(records);
    }

    private ProducerRecord<byte[], byte[]> record(RejectedRow row) {
        byte[] key = cut(row.key(), RECORD_BYTES / 2);
        byte[] whole = EmailRedaction.ofRecord(row.value());
        String message = Arrays.equals(whole, row.value())
                ? row.message().english()
                : EmailRedaction.ofMessage(row.message().english());
        byte[] value = cut(whole, RECORD_BYTES - (key == null ? 0 : key.length));
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(topic, key, value);
        record.headers().add("reason", row.reason().getBytes(StandardCharsets.UTF_8));
        record.headers().add("message", message.getBytes(StandardCharsets.UTF_8));
        if (!Arrays.equals(key, row.key()) || !Arrays.equals(value, whole)) {
            record.headers().add("truncated", "true".getBytes(StandardCharsets.UTF_8));
        }
        return record;
    }

    private static byte @Nullable [] cut(byte @Nullable [] bytes, int longest) {
        return bytes == null || bytes.length <= longest ? bytes : Arrays.copyOf(bytes, longest);
    }
}
