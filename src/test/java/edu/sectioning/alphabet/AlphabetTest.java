package edu.sectioning.alphabet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AlphabetTest {
    @Test
    void lettersWithStrokesSortWithTheirPlainLetters() {
        var names = List.of("Zoe", "Øystein", "Łukasz", "Paul", "lena", "Maria", "Olga", "Ärmel");
        assertThat(Alphabet.sorted(names, name -> name))
                .containsExactly("Ärmel", "lena", "Łukasz", "Maria", "Olga", "Øystein", "Paul", "Zoe")
                .isSortedAccordingTo(Alphabet.ORDER);
    }

    @Test
    void numbersSortByTheirValue() {
        assertThat(Alphabet.sorted(List.of("H 10", "H 2"), name -> name)).containsExactly("H 2", "H 10");
    }
}
