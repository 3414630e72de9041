package org.glossator.internal.formats.hunspell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CappedHunspellTest {
    private static final String AFFIXES =
            """
            SET UTF-8
            PFX L Y 1
            PFX L 0 l' .
            SFX A Y 2
            SFX A 0 ak/B .
            SFX A 0 ként .
            SFX B Y 1
            SFX B 0 ban .
            """;

    @TempDir
    Path folder;

    @Test
    void aFormTakesOneAffix() throws IOException {
        assertThat(forms(AFFIXES, 10)).containsExactlyInAnyOrder("ház", "házak", "házként", "l'ház");
    }

    @Test
    void elisionsGoFirstAndThenTheLongest() throws IOException {
        assertThat(forms(AFFIXES, 3)).containsExactly("ház", "házak", "házként");
        assertThat(forms(AFFIXES, 2)).containsExactly("ház", "házak");
    }

    @Test
    void takesWindowsLineEndsAndAnEncodingThatIsSetTwice() throws IOException {
        assertThat(forms(("\ufeff" + AFFIXES + "SET UTF-8\n").replace("\n", "\r\n"), 10))
                .containsExactlyInAnyOrder("ház", "házak", "házként", "l'ház");
    }

    private List<String> forms(String affixes, int cap) throws IOException {
        Path aff = Files.writeString(folder.resolve("x.aff"), affixes);
        Path dic = Files.writeString(folder.resolve("x.dic"), "1\nház/AL\n");
        List<String> forms = new ArrayList<>();
        new CappedHunspell(aff, dic, cap).readInto(entry -> entry.forms().forEach(form -> forms.add(form.form())));
        return forms;
    }
}
