package org.glossator.internal.formats.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import org.glossator.internal.model.Letters;

/** Counts each headword's glosses. Only the latest headwords are remembered, so memory does not grow with the file. */
final class Places {
    private static final int HEADWORDS_REMEMBERED = 50_000;

    private final Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true);

    double weightOfNext(String headword) {
        int place = recent.merge(Letters.withoutStress(headword), 1, Integer::sum);
        if (recent.size() > HEADWORDS_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return 1.0 / place;
    }
}
