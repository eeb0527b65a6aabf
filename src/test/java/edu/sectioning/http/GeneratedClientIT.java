package edu.sectioning.http;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.local.Programs;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generates a Java client from the served document with openapi-generator's defaults, and does the main job through it.
 * The job is {@code src/test/resources/client/MainJob.java}, since it compiles only once the client exists.
 */
@OnStack
class GeneratedClientIT {
    private static final Path GENERATOR = Path.of("target", "client-generator");

    @TempDir
    Path home;

    @Test
    void aClientWithTheGeneratorsDefaultsDoesTheMainJob(Stack stack) throws Exception {
        assertThat(GENERATOR)
                .as("The generator is missing. Run ./mvnw dependency:copy@client-generator.")
                .isDirectory();
        var document = Files.write(
                home.resolve("openapi.yaml"),
                stack.service().http().get("/q/openapi").expect(200).bytes());
        var libraries = files(GENERATOR.resolve("libraries"), ".jar");
        var classes = compile(generate(document), libraries);
        var classpath = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (var library : libraries) {
            classpath.add(Path.of(library).toUri().toURL());
        }
        try (var loader = new URLClassLoader(classpath.toArray(URL[]::new), Stack.class.getClassLoader())) {
            var job = loader.loadClass("MainJob")
                    .getConstructor(String.class, String.class, String.class, Path.class)
                    .newInstance(stack.service().url(), stack.token(), stack.newTermId(), home);
            ((Callable<?>) job).call();
        }
    }

    /** It leaves out the client's own tests and manual, which changes nothing in the client. */
    private Path generate(Path document) {
        var client = home.resolve("client");
        var command = new ArrayList<>(List.of(Programs.JAVA));
        command.addAll(Stack.UNVERIFIED_JAVA_OPTIONS);
        command.addAll(
                List.of("-jar", GENERATOR.resolve("openapi-generator-cli.jar").toString()));
        command.addAll(List.of("generate", "-g", "java", "-i", document.toString(), "-o", client.toString()));
        command.add("--global-property=apiTests=false,modelTests=false,apiDocs=false,modelDocs=false");
        Programs.run(new ProcessBuilder(command));
        return client.resolve("src/main/java");
    }

    private Path compile(Path sources, List<String> libraries) throws IOException {
        var classes = Files.createDirectory(home.resolve("classes"));
        var classpath =
                String.join(File.pathSeparator, libraries) + File.pathSeparator + System.getProperty("java.class.path");
        var arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classpath));
        arguments.addAll(List.of("-d", classes.toString(), "src/test/resources/client/MainJob.java"));
        arguments.addAll(files(sources, ".java"));
        var messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages).isZero();
        return classes;
    }

    private static List<String> files(Path directory, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(ending))
                    .toList();
        }
    }
}
