package edu.sectioning.bench;

/** A fault in the command line or in a file that it names. */
final class Misuse extends RuntimeException {
    Misuse(String message) {
        super(message);
    }

    Misuse(String message, Throwable cause) {
        super(message, cause);
    }
}
