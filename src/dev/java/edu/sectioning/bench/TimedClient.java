package edu.sectioning.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import edu.sectioning.domain.student.Student;
import edu.sectioning.domain.student.StudentEntry;
import edu.sectioning.json.view.TermWriter;
import edu.sectioning.local.ClientJson;
import edu.sectioning.local.Kafka;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Sends enrolments to one topic and times their answers on another. It keeps no answer, so that it costs little. */
final class TimedClient implements AutoCloseable {
    static final Duration TIMEOUT = Duration.ofMinutes(10);
    private static final long PACE_NANOS = 10_000_000;

    /** An event that awaits the first record with its key and its revision. */
    private static final class Sent {
        final String key;
        final String revision;
        final byte[] value;
        long due;
        volatile long answered;

        Sent(String term, Student student, long revision) {
            var event = JsonNodeFactory.instance.objectNode().put("term", term).put("revision", revision);
            event.set(
                    "student", TermWriter.student(student.entry()).set("modules", ClientJson.tree(student.modules())));
            this.key = term + "/" + student.id();
            this.revision = "\"revision\":" + revision;
            this.value = ClientJson.bytes(event);
        }
    }

    private final String topic;
    private final KafkaProducer<String, byte[]> producer;
    private final Map<String, Sent> waiting = new ConcurrentHashMap<>();
    private final Map<String, AtomicLong> receivedByTerm = new ConcurrentHashMap<>();
    private final CompletableFuture<Void> reader;

    /** All revisions have the same length, so none is the start of another. */
    private long revision = 1_000_000;

    private volatile boolean closed;

    TimedClient(Kafka kafka, String eventTopic, String answerTopic) {
        topic = eventTopic;
        producer = producer(kafka, Map.of());
        reader = CompletableFuture.runAsync(() -> read(kafka, answerTopic), task -> new Thread(task, "client").start());
    }

    static KafkaProducer<String, byte[]> producer(Kafka kafka, Map<String, Object> overrides) {
        Map<String, Object> settings =
                new HashMap<>(Map.of("bootstrap.servers", kafka.bootstrapServers(), "acks", "all", "linger.ms", 0));
        settings.putAll(overrides);
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    static KafkaConsumer<String, byte[]> consumer(Kafka kafka, String topic) {
        var consumer = new KafkaConsumer<>(
                Map.<String, Object>of(
                        "bootstrap.servers",
                        kafka.bootstrapServers(),
                        "auto.offset.reset",
                        "earliest",
                        "isolation.level",
                        "read_committed",
                        "fetch.max.wait.ms",
                        10),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        var partitions = await().atMost(TIMEOUT)
                .pollInSameThread()
                .until(() -> consumer.partitionsFor(topic), found -> !found.isEmpty());
        consumer.assign(partitions.stream()
                .map(found -> new TopicPartition(topic, found.partition()))
                .toList());
        return consumer;
    }

    /** One event for each student, all at once. */
    Timing burst(String term, List<Student> students) {
        return send(term, students, 0, () -> false);
    }

    /** One event for each student, 100 a second, until {@code stopEarly}. A late send counts against the latency. */
    Timing paced(String term, List<Student> students, BooleanSupplier stopEarly) {
        return send(term, students, PACE_NANOS, stopEarly);
    }

    /** Takes the students out again, so that they can enrol once more. */
    Timing withdraw(String term, List<Student> students) {
        return burst(
                term,
                students.stream()
                        .map(student -> Student.of(StudentEntry.of(student.id(), List.of())))
                        .toList());
    }

    /** How many records of the term have come back so far. */
    long received(String term) {
        return receivedByTerm.getOrDefault(term, new AtomicLong()).get();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It waits for the answers instead.
    private Timing send(String term, List<Student> students, long intervalNanos, BooleanSupplier stopEarly) {
        revision++;
        List<Sent> events = students.stream()
                .map(student -> new Sent(term, student, revision))
                .toList();
        long started = System.nanoTime();
        int count = 0;
        do {
            Sent event = events.get(count);
            event.due = started + count * intervalNanos;
            while (System.nanoTime() < event.due) {
                LockSupport.parkNanos(event.due - System.nanoTime());
            }
            waiting.put(event.key, event);
            producer.send(new ProducerRecord<>(topic, event.key, event.value));
            count++;
        } while (count < events.size() && !stopEarly.getAsBoolean());
        await("an answer to every event")
                .atMost(TIMEOUT)
                .pollInterval(Duration.ofMillis(20))
                .failFast(reader::isDone)
                .until(waiting::isEmpty);
        List<Sent> sent = events.subList(0, count);
        long ended = sent.stream().mapToLong(event -> event.answered).max().orElseThrow();
        return new Timing(
                sent.stream()
                        .map(event -> (event.answered - event.due) / 1e6)
                        .sorted()
                        .toList(),
                (ended - started) / 1e9);
    }

    private void read(Kafka kafka, String answerTopic) {
        try (var consumer = consumer(kafka, answerTopic)) {
            while (!closed) {
                consumer.poll(Duration.ofMillis(100)).forEach(this::receive);
            }
        }
    }

    private void receive(ConsumerRecord<String, byte[]> record) {
        receivedByTerm
                .computeIfAbsent(record.key().substring(0, record.key().indexOf('/')), term -> new AtomicLong())
                .incrementAndGet();
        Sent event = waiting.get(record.key());
        if (event != null && record.value() != null && new String(record.value(), UTF_8).contains(event.revision)) {
            event.answered = System.nanoTime();
            waiting.remove(record.key());
        }
    }

    @Override
    public void close() {
        closed = true;
        producer.close(Duration.ofSeconds(1));
        reader.join();
    }
}
