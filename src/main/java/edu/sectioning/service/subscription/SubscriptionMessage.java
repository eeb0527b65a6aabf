package edu.sectioning.service.subscription;

import edu.sectioning.domain.input.MessageCode;

/** Why a calendar link cannot be made or read. No sentence quotes a secret. */
public enum SubscriptionMessage implements MessageCode {
    NO_LINK,
    JUST_REMOVED
}
