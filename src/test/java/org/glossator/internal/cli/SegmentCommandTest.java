package org.glossator.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.features.expansion.paper.Paradigms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SegmentCommandTest {
    private static final String TEXT = "“WALKING!” 1999: " + String.join(", ", Paradigms.ENGLISH);

    @TempDir
    Path home;

    private Run segment(byte[] content) throws IOException {
        return Run.of(home, "segment", Files.write(home.resolve("text.txt"), content));
    }

    @Test
    void printsThePartsAndTheMeasures() throws IOException {
        Run run = segment(TEXT.getBytes(UTF_8));
        assertThat(run.exit()).isZero();
        assertThat(run.out().lines()).hasSize(71).contains("walking\twalk +ing", "recooked\tre+ cook +ed");
        assertThat(run.err()).contains("stems: 12; affixes: 5 (2 before, 3 after); possible words: 72", "5.92");
        assertThat(segment(TEXT.getBytes(UTF_16))).isEqualTo(run);
    }

    @Test
    void writesJsonForStandardInput() throws IOException {
        Run run = Run.reading(TEXT.getBytes(UTF_8), home, "segment", "-", "--json");
        JsonNode answer = new ObjectMapper().readTree(run.out());
        assertThat(answer.get("tokens").asInt()).isEqualTo(72);
        assertThat(answer.at("/complexity/possibleWords").asInt()).isEqualTo(72);
        assertThat(answer.at("/words/70").toString())
                .isEqualTo(
                        "{\"word\":\"walking\",\"count\":2,\"prefixes\":[],\"stem\":\"walk\",\"suffixes\":[\"ing\"]}");
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        assertRefused(segment(new byte[0]), "is empty");
        assertRefused(segment("12 + 3".getBytes(UTF_8)), "has no words");
        assertRefused(segment("Two words".getBytes(UTF_8)), "too small");
        assertRefused(segment(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13, 1, 2, (byte) 0xFF}), "binary");
        assertRefused(Run.of(home, "segment", home.resolve("absent.txt")), "absent.txt");
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.exit()).isNotZero();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }
}
