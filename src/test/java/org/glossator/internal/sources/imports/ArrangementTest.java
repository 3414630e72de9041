package org.glossator.internal.sources.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static final List<String> LISTED = List.of("mine", "later", "core", "forms", "direct", "turned", "counts");

    private static List<String> inUse(String order, List<String> off) {
        Manifest manifest = new Manifest(1, true, List.of(imported("mine"), imported("later")), null, null, null)
                .with(new Arrangement(order.isEmpty() ? List.of() : List.of(order.split(" ")), off, List.of()));
        return manifest.arrangement().inUse(LISTED, id -> id);
    }

    private static Manifest.Import imported(String id) {
        return new Manifest.Import(id, id, id, "tsv", "en", false, null, null, null, null, null);
    }

    @Test
    void withNoOrderTheSourcesStayAsListed() {
        assertThat(inUse("", List.of())).isEqualTo(LISTED);
    }

    @Test
    void whatTheCatalogueGainsGoesBeforeItsLaterSourcesAndALaterImportLast() {
        assertThat(inUse("mine forms turned counts", List.of()))
                .containsExactly("mine", "core", "forms", "direct", "turned", "counts", "later");
    }

    @Test
    void theUsersOrderAndSwitchesHold() {
        assertThat(inUse("later turned mine counts forms", List.of("counts")))
                .containsExactly("later", "core", "direct", "turned", "mine", "forms");
    }
}
