package org.glossator.internal.tagging.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.Tagged;
import org.junit.jupiter.api.Test;

class GivenTagsTest {
    private static final Reading VERB = new Reading("стать", Pos.VERB, null, Features.parse("Tense=Past"), 1, true);
    private static final Reading NOUN = new Reading("сталь", Pos.NOUN, null, Features.parse("Case=Gen"), 1, true);
    private static final Tagged TAGGED = new Tagged("стали", VERB, List.of(NOUN), "a rule");

    private static Tagged given(Pos pos) {
        return new GivenTags(null, pos, null, Features.NONE).applyTo(TAGGED);
    }

    @Test
    void theLemmaFollowsTheTagThatWasSent() {
        assertThat(given(Pos.NOUN))
                .isEqualTo(new Tagged("стали", NOUN, List.of(VERB.weighing(0)), "the tags that were sent"));
        assertThat(given(Pos.VERB)).isEqualTo(TAGGED);
    }

    @Test
    void aTagThatNoReadingHasBorrowsNoFeatures() {
        assertThat(given(Pos.ADV).reading()).isEqualTo(new Reading("стать", Pos.ADV, null, Features.NONE, 1, true));
    }
}
