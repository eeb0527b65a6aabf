package edu.sectioning.local;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** The command line of {@code deploy/local}. */
record Options(boolean demo, boolean exit, Path data, int port) {
    static Options parse(List<String> arguments, Path calledFrom) {
        boolean demo = false;
        boolean exit = false;
        var data = Path.of(".local").toAbsolutePath();
        int port = 8080;
        var rest = arguments.iterator();
        while (rest.hasNext()) {
            var argument = rest.next();
            switch (argument) {
                case "demo" -> demo = true;
                case "--exit" -> exit = true;
                case "--data" ->
                    data = calledFrom.resolve(valueOf(argument, rest)).normalize();
                case "--port" -> port = port(valueOf(argument, rest));
                default -> throw new LaunchFailure("\"" + argument + "\" is not an option. See deploy/local --help.");
            }
        }
        return new Options(demo, exit, data, port);
    }

    private static String valueOf(String option, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new LaunchFailure(option + " needs a value. See deploy/local --help.");
        }
        return rest.next();
    }

    private static int port(String text) {
        int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > 65_535) {
            throw new LaunchFailure("--port needs a number from 1 to 65535, not \"" + text + "\".");
        }
        return port;
    }
}
