package edu.sectioning.operations;

import static org.assertj.core.api.Assertions.assertThat;

import edu.sectioning.local.Demo;
import edu.sectioning.stack.OnStack;
import edu.sectioning.stack.Stack;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

@OnStack
class DemoIT {
    @Test
    void theDemoShowsTheMainJob(Stack stack) {
        var screen = new StringJoiner("\n");

        new Demo(stack.api(), stack.events(), screen::add).show();

        assertThat(screen.toString())
                .containsSubsequence(
                        "330 synthetic students, 30 modules", "is PLACED", "FULL", "cause WAITLIST", "UNKNOWN_TERM")
                .endsWith("Of the 330 students in the baseline, 0 were moved by all this.");
    }
}
