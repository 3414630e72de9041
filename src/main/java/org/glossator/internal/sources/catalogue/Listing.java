package org.glossator.internal.sources.catalogue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import org.glossator.internal.model.Source;
import org.glossator.internal.store.VersionedJson;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One source of one language in the catalogue; docs/contributing/catalogue.md describes the fields.
 *
 * @param from the package that holds the files
 * @param files paths within the package, in the order that the reader takes them
 * @param hints the ids of the sources that help to tag this one
 * @param formsPerStem above 0, so many forms of each Hunspell stem are listed, and the rest are read as by {@code stems}
 */
public record Listing(
        String id,
        String title,
        String licence,
        @Nullable String url,
        String from,
        String reader,
        List<String> files,
        @Nullable Use use,
        @Nullable String glosses,
        List<String> hints,
        int formsPerStem) {

    private static final String CORE = "core";

    /** What is made of the reader's entries, when they are not indexed as they come. */
    public enum Use {
        /** Every form counts as a correct spelling, and no more. */
        @JsonProperty("spellings")
        SPELLINGS,
        /** The dictionary translates into the language, not from it. */
        @JsonProperty("turned-round")
        TURNED_ROUND,
        /** The dictionary's translations are put in order by how common they are in English. */
        @JsonProperty("ranked")
        RANKED,
        /** As ranked, and spaces are put back into translations that have lost them. */
        @JsonProperty("unspaced")
        UNSPACED,
        /** As ranked, for a dictionary whose own order of translations says nothing. */
        @JsonProperty("unordered")
        UNORDERED,
        /** Of a Hunspell dictionary only the stems are indexed, and affixes are stripped when a word is asked. */
        @JsonProperty("stems")
        STEMS,
        /** As stems, but only while the language's morphology cannot be had. */
        @JsonProperty("standby")
        STANDBY,
        /** Of a Morfologik dictionary only the lemmas that its hints have are kept. */
        @JsonProperty("vouched")
        VOUCHED,
        /** The headwords of an English dictionary are kept apart, for guessing international words. */
        @JsonProperty("cognates")
        COGNATES,
        /** Only its transcriptions are kept, for the words that other sources list. */
        @JsonProperty("pronunciations")
        PRONUNCIATIONS,
        /** The source only helps to read another. */
        @JsonProperty("hint")
        HINT
    }

    public Listing {
        VersionedJson.required(from, "from");
        VersionedJson.required(title, "title");
        VersionedJson.required(licence, "licence");
        if (!VersionedJson.required(reader, "reader").equals(CORE)) {
            VersionedJson.required(url, "url");
        }
        VersionedJson.required(files, "files").forEach(Disk::requirePlainPath);
        if (formsPerStem < 0) {
            throw Problem.failure("\"formsPerStem\" is negative");
        }
        id = Objects.requireNonNullElse(id, from.substring(from.indexOf(':') + 1));
        hints = Objects.requireNonNullElse(hints, List.of());
        use = use == null && formsPerStem > 0 ? Use.STEMS : use;
    }

    /** Whether it is the core dictionary that comes with the program, and so is never downloaded. */
    public boolean isCore() {
        return reader.equals(CORE);
    }

    /** Whose core it reads: pt-BR has that of pt, and turned round it is that of its meanings. */
    String coreLanguage(String language) {
        return use == Use.TURNED_ROUND && glosses != null ? glosses : language.split("-", 2)[0];
    }

    public boolean isMorphology() {
        return reader.equals("morfologik");
    }

    /** Whether it gives less beside the language's morphology than without it. */
    boolean yieldsToMorphology() {
        return use == Use.STANDBY || formsPerStem > 0;
    }

    public Source.Role role() {
        if (use == Use.TURNED_ROUND) {
            return Source.Role.TURNED;
        }
        return isCore() ? Source.Role.CORE : Source.Role.DICTIONARY;
    }

    public Source.Credit credit() {
        return new Source.Credit(id, title, licence, url, glosses);
    }
}
