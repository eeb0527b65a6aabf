package edu.sectioning.config;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/**
 * The service's own settings, whose defaults are in {@code application.properties}. A method's name is the name of its
 * setting, so it must not change: {@code uploadWait} is {@code sectioning.upload-wait} and {@code SECTIONING_UPLOAD_WAIT}.
 */
@ConfigMapping(prefix = "sectioning")
public interface SectioningConfig {
    /** The shared secret that has the role {@code admin}. */
    Optional<String> adminToken();

    /** The OIDC claim that holds a student's id. */
    String studentClaim();

    /** The OIDC claim that holds the name under which a teacher stands in the timetable. */
    String teacherClaim();

    /** The address under which users reach the service, for the links in mails and to calendars. */
    Optional<URI> publicUrl();

    /** How long a browser stays signed in. */
    Duration sessionLength();

    TopicConfig topics();

    /** The group that reads enrolments. The channel's settings in {@code application.properties} refer to it. */
    String consumerGroup();

    /** The prefix of the transactional ids under which placements are sent. */
    String transactionalId();

    /** How long rejected records are kept. */
    Duration rejectedRetention();

    /** How long an upload waits for memory before it is refused. */
    Duration uploadWait();

    /** How many solves one instance runs at once. */
    int concurrentSolves();

    /** How many students, over all terms, one instance keeps in memory. */
    int cachedStudents();

    /** How many writes one student may send to one instance in a minute. */
    int studentWritesPerMinute();

    MailConfig mail();

    /** When and how fast mails are sent. The server and the sender's address are the mailer's settings, {@code quarkus.mailer.*}. */
    interface MailConfig {
        /** How long a mail waits for further changes to its student. */
        Duration delay();

        /** How many mails all instances together send in a minute. */
        int perMinute();
    }

    /** The names of the three Kafka topics. */
    interface TopicConfig {
        String enrolments();

        String assignments();

        String rejected();
    }
}
