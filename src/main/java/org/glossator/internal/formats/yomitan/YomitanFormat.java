package org.glossator.internal.formats.yomitan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.StatedLanguage;
import org.glossator.internal.formats.wiktionary.RowRules;
import org.glossator.internal.model.Entries;

/** A Yomitan dictionary: a zip of {@code index.json} and term banks, or the same files unpacked. */
public final class YomitanFormat implements FileFormat {
    @Override
    public String label() {
        return "yomitan";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return Banks.areIn(file);
    }

    @Override
    public List<Path> companions(Path main) throws IOException {
        try (Banks banks = new Banks(main)) {
            return banks.looseFiles();
        }
    }

    @Override
    public Header header(Path main, ReadOptions options) throws IOException {
        try (Banks banks = new Banks(main)) {
            JsonNode index = banks.index();
            return new Header(
                    index.path("title").textValue(),
                    null,
                    StatedLanguage.of(index.path("sourceLanguage").asText()),
                    StatedLanguage.of(index.path("targetLanguage").asText()));
        }
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return sink -> {
            try (Banks banks = new Banks(main)) {
                if (banks.index().path("attribution").asText("").startsWith(EXPORT_SIGNATURE)) {
                    OwnTerms.read(banks, sink);
                } else {
                    Terms.read(banks, new RowRules(options.language()), sink);
                }
            }
        };
    }
}
