package edu.sectioning.store.mail;

/** Why one student's mail has not gone out although the server works. The names of the constants are stored. */
public enum MailFailure {
    /** The student's {@code email} is no address. */
    INVALID,
    /** The server has refused the address or the mail for good. */
    REFUSED,
    /** The server has asked to try again later. */
    DEFERRED
}
