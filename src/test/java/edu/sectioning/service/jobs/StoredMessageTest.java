package edu.sectioning.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.domain.input.Message;
import edu.sectioning.term.result.TermMessage;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredMessageTest {
    static Stream<Message> stored() {
        return Stream.of(
                JobMessage.CUT_OFF.with(6),
                JobMessage.DROPPED.with(10),
                JobMessage.NOT_PUBLISHED.with(JobMessage.COSTS_A_SEAT.with()),
                JobMessage.NOT_PUBLISHED.with(TermMessage.TIMETABLE_CHANGED.with()),
                JobMessage.NOT_PUBLISHED.with(TermMessage.OTHER_SOLVE_PUBLISHED.with()),
                SolveRunner.summary(new OutOfMemoryError()));
    }

    @ParameterizedTest
    @MethodSource("stored")
    void aStoredMessageCanStillBeSaidInGerman(Message message) {
        assertThat(StoredMessage.read(message.text()).in(Locale.GERMAN)).isEqualTo(message.in(Locale.GERMAN));
    }

    @Test
    void anyOtherTextStaysAsItIs() {
        assertThat(StoredMessage.read("It's {0}.").in(Locale.GERMAN)).isEqualTo("It's {0}.");
    }
}
