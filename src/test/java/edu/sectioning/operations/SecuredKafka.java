package edu.sectioning.operations;

import static org.apache.kafka.common.acl.AclOperation.CREATE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE_CONFIGS;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;

import edu.sectioning.local.Kafka;
import edu.sectioning.local.Ports;
import edu.sectioning.local.Programs;
import edu.sectioning.stack.Stack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** A broker that accepts only SASL over TLS, and gives the service just the rights that the docs ask for. */
final class SecuredKafka {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";
    private static final String STORE_PASSWORD = "for-this-test";

    private final Path certificate;
    private final Kafka broker;

    SecuredKafka(Path home) {
        var keys = home.resolve("broker.p12");
        certificate = home.resolve("broker.crt");
        keytool(keys, "-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "san=ip:" + Ports.LOOPBACK);
        keytool(keys, "-exportcert", "-rfc", "-file", certificate.toString());
        Map<String, String> settings = new HashMap<>();
        settings.put("listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT");
        settings.put("ssl.keystore.location", keys.toString());
        settings.put("ssl.keystore.password", STORE_PASSWORD);
        settings.put("ssl.truststore.type", "PEM");
        settings.put("ssl.truststore.location", certificate.toString());
        settings.put("sasl.enabled.mechanisms", "PLAIN");
        settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        settings.put(
                "listener.name.clients.plain.sasl.jaas.config",
                LOGIN + "username=admin password=admin user_admin=admin user_sectioning=sectioning;");
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        settings.put("super.users", "User:admin;User:ANONYMOUS");
        broker = Stack.broker(home, settings);
    }

    Kafka broker() {
        return broker;
    }

    Map<String, Object> client(String user) {
        return Map.of(
                "bootstrap.servers",
                broker.bootstrapServers(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                LOGIN + "username=%1$s password=%1$s;".formatted(user),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                certificate.toString());
    }

    /** Each client setting becomes a variable: {@code sasl.mechanism} is {@code KAFKA_SASL_MECHANISM}. */
    Map<String, String> serviceEnvironment() {
        return client("sectioning").entrySet().stream()
                .collect(Collectors.toMap(
                        setting -> "KAFKA_"
                                + setting.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                        setting -> setting.getValue().toString()));
    }

    void grantTheServiceItsRights() {
        var rights = Stream.of(
                        allow(ResourceType.TOPIC, "sectioning.", CREATE, DESCRIBE, READ, WRITE),
                        // The rejected topic lacks this optional right, which only causes a warning.
                        allow(ResourceType.TOPIC, "sectioning.assignments", DESCRIBE_CONFIGS),
                        allow(ResourceType.GROUP, "sectioning", READ),
                        allow(ResourceType.TRANSACTIONAL_ID, "sectioning", WRITE))
                .flatMap(List::stream)
                .toList();
        try (var admin = Admin.create(client("admin"))) {
            admin.createAcls(rights)
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    private static List<AclBinding> allow(ResourceType type, String prefix, AclOperation... operations) {
        return Stream.of(operations)
                .map(operation -> new AclBinding(
                        new ResourcePattern(type, prefix, PatternType.PREFIXED),
                        new AccessControlEntry("User:sectioning", "*", operation, AclPermissionType.ALLOW)))
                .toList();
    }

    private static void keytool(Path keys, String... arguments) {
        var command = new ArrayList<>(
                List.of(Path.of(Programs.JAVA).resolveSibling("keytool").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-alias", "broker", "-keystore", keys.toString(), "-storepass", STORE_PASSWORD));
        Programs.run(new ProcessBuilder(command));
    }
}
