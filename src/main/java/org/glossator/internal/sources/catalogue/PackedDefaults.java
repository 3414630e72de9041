package org.glossator.internal.sources.catalogue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The default languages of the jar's catalogue. Detection needs only them, and reading it all would slow a lookup. */
final class PackedDefaults {
    static final List<String> LANGUAGES = read();

    private PackedDefaults() {}

    private static List<String> read() {
        try (JsonParser json = new JsonFactory().createParser(Catalogue.class.getResourceAsStream(Catalogue.PACKED))) {
            json.nextToken();
            while (json.nextValue() != null && !"defaults".equals(json.currentName())) {
                json.skipChildren();
            }
            List<String> codes = new ArrayList<>();
            for (String code = json.nextTextValue(); code != null; code = json.nextTextValue()) {
                codes.add(code);
            }
            return List.copyOf(codes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
