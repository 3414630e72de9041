package org.glossator.internal.features.recipes.coining;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeamTest {
    @Test
    void anAffixLosesItsHyphen() {
        assertThat(Seam.DIRECT.join(Seam.unbound("ur-"), Seam.unbound("-ig"))).isEqualTo("urig");
        assertThat(Seam.unbound("-")).isEqualTo("-");
    }

    @Test
    void isReadFromAWordAndItsParts() {
        assertThat(Seam.of("sjukhus", "sjuk", "hus")).isEqualTo(Seam.DIRECT);
        assertThat(Seam.of("arbeitszeit", "arbeit", "zeit")).isEqualTo(new Seam("", "s"));
        assertThat(Seam.of("schulbuch", "schule", "buch")).isEqualTo(new Seam("e", ""));
        assertThat(Seam.of("schulbuch", "haus", "buch")).isNull();
    }

    @Test
    void keepsACapitalInsideAWordOnlyAfterAHyphenOrSpace() {
        assertThat(Seam.DIRECT.join("rot", "Wein")).isEqualTo("Rotwein");
        assertThat(Seam.DIRECT.join("Eis", "kalt")).isEqualTo("eiskalt");
        assertThat(new Seam("", "-").join("Kaffee", "Ersatz")).isEqualTo("Kaffee-Ersatz");
    }

    @Test
    void dropsOnlyALetterThatThePartEndsIn() {
        assertThat(new Seam("e", "").fits("Schule")).isTrue();
        assertThat(new Seam("e", "").fits("Haus")).isFalse();
        assertThat(new Seam("e", "").fits("e")).isFalse();
    }
}
