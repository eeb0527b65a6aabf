package edu.sectioning.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IgnoredParametersTest {
    @Test
    void aLongNameIsCutBetweenTwoCharacters() {
        assertThat(IgnoredParameters.encoded("a" + "ä".repeat(30))).isEqualTo("a" + "%C3%A4".repeat(9));
    }
}
