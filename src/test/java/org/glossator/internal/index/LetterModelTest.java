package org.glossator.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LetterModelTest {
    @Test
    void aFullModelLearnsNoMore() {
        LetterModel model = new LetterModel();
        Random random = new Random(1);
        for (int word = 0; word < 20_000; word++) {
            model.learn(new String(random.ints(100, 0x4e00, 0x9fff).toArray(), 0, 100));
        }
        double before = model.cost("word");
        model.learn("word");
        assertThat(model.cost("word")).isEqualTo(before);
    }
}
