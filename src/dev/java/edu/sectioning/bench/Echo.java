package edu.sectioning.bench;

import edu.sectioning.local.Kafka;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Copies each record from one topic to another. No service can do less, so it is the reference for comparison. */
final class Echo implements AutoCloseable {
    private static final int PARTITIONS = 4;

    enum Delivery {
        PLAIN,
        /** One Kafka transaction for each poll, under two ids in turn, which is how the service sends placements. */
        TRANSACTIONAL
    }

    final TimedClient client;
    private final String in;
    private final String out;
    private final CompletableFuture<Void> copier;
    private volatile boolean closed;

    Echo(Kafka kafka, Delivery delivery) {
        in = "echo.in." + delivery;
        out = "echo.out." + delivery;
        try (Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", kafka.bootstrapServers()))) {
            admin.createTopics(
                            List.of(new NewTopic(in, PARTITIONS, (short) 1), new NewTopic(out, PARTITIONS, (short) 1)))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
        Runnable copy = delivery == Delivery.PLAIN ? () -> copy(kafka) : () -> copyInTransactions(kafka);
        copier = CompletableFuture.runAsync(copy, task -> new Thread(task, "echo").start());
        client = new TimedClient(kafka, in, out);
    }

    private void copy(Kafka kafka) {
        try (var producer = TimedClient.producer(kafka, Map.of())) {
            forEachPoll(kafka, records -> send(records, producer));
        }
    }

    private void copyInTransactions(Kafka kafka) {
        try (var one = transactionalProducer(kafka, "echo.1");
                var other = transactionalProducer(kafka, "echo.2")) {
            var inTurn = new ArrayList<>(List.of(one, other));
            forEachPoll(kafka, records -> {
                Collections.rotate(inTurn, 1);
                inTurn.get(0).beginTransaction();
                send(records, inTurn.get(0));
                inTurn.get(0).commitTransaction();
            });
        }
    }

    private static Producer<String, byte[]> transactionalProducer(Kafka kafka, String id) {
        var producer = TimedClient.producer(
                kafka, Map.of("transactional.id", id, "linger.ms", 20, "batch.size", 128 << 10, "retry.backoff.ms", 5));
        producer.initTransactions();
        return producer;
    }

    private void forEachPoll(Kafka kafka, Consumer<ConsumerRecords<String, byte[]>> action) {
        try (var consumer = TimedClient.consumer(kafka, in)) {
            while (!closed) {
                var records = consumer.poll(Duration.ofMillis(100));
                if (!records.isEmpty()) {
                    action.accept(records);
                }
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The client notices a record that does not come back.
    private void send(ConsumerRecords<String, byte[]> records, Producer<String, byte[]> producer) {
        records.forEach(record -> producer.send(new ProducerRecord<>(out, record.key(), record.value())));
    }

    @Override
    public void close() {
        closed = true;
        client.close();
        copier.join();
    }
}
