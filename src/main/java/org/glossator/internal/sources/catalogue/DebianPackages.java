package org.glossator.internal.sources.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glossator.internal.model.LanguageName;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.store.VersionedJson;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The sources that follow from the way in which Debian names its Hunspell, FreeDict and Onboard files.
 *
 * @param freedictCodes FreeDict's three letters for each language code
 * @param freedictPairs the dictionaries that there are, such as {@code deu-rus}
 */
record DebianPackages(Map<String, Language> languages, Map<String, String> freedictCodes, Set<String> freedictPairs) {
    static final DebianPackages EMPTY = new DebianPackages(Map.of(), Map.of(), Set.of());

    /**
     * @param hunspell the package
     * @param file the name of its .aff and .dic
     * @param onboard the name of the frequency list
     */
    record Language(
            String hunspell, String file, @Nullable String licence, @Nullable String onboard, int formsPerStem) {
        Language {
            VersionedJson.required(hunspell, "hunspell");
            VersionedJson.required(file, "file");
        }
    }

    DebianPackages {
        languages = Map.copyOf(Objects.requireNonNullElse(languages, Map.of()));
        freedictCodes = Map.copyOf(Objects.requireNonNullElse(freedictCodes, Map.of()));
        freedictPairs = Set.copyOf(Objects.requireNonNullElse(freedictPairs, Set.of()));
        for (String code : freedictCodes.keySet()) {
            if (!LanguageCode.isCanonical(code)) {
                throw Problem.failure("'" + code + "' is not a language code in canonical case");
            }
        }
    }

    /** Forms, English meanings and frequencies; nothing for a language that is not here. */
    List<Listing> listings(String code) {
        Language language = languages.get(code);
        if (language == null) {
            return List.of();
        }
        List<Listing> listings = new ArrayList<>(List.of(spelling(code, language)));
        listings.addAll(dictionaries(code, "en"));
        if (language.onboard() != null) {
            listings.add(frequencies(language.onboard()));
        }
        return listings;
    }

    /** Both directions, since either alone is often small; the one that needs no turning comes first. */
    List<Listing> dictionaries(String language, String glosses) {
        List<Listing> found = new ArrayList<>();
        if (hasPair(language, glosses)) {
            found.add(dictionary(language, glosses, glosses, glosses.equals("en") ? Listing.Use.RANKED : null));
        }
        if (hasPair(glosses, language)) {
            found.add(dictionary(glosses, language, glosses, Listing.Use.TURNED_ROUND));
        }
        return found;
    }

    /** A regional variety shares its language's dictionaries, and so is not offered beside it. */
    List<String> glossLanguages(String language) {
        return freedictCodes.keySet().stream()
                .filter(other -> !other.contains("-") && (hasPair(language, other) || hasPair(other, language)))
                .toList();
    }

    private boolean hasPair(String from, String to) {
        return freedictPairs.contains(pair(from, to));
    }

    private String pair(String from, String to) {
        return freedictCodes.getOrDefault(from, "") + "-" + freedictCodes.getOrDefault(to, "");
    }

    private Listing dictionary(String from, String to, String glosses, Listing.@Nullable Use use) {
        String id = "freedict-" + pair(from, to);
        String stem = "usr/share/dictd/" + id;
        return new Listing(
                id,
                "FreeDict " + LanguageName.of(from) + "–" + LanguageName.of(to),
                copyrightFile("dict-" + id),
                "https://freedict.org/",
                "debian:dict-" + id,
                "freedict",
                List.of(stem + ".index", stem + ".dict.dz"),
                use,
                glosses,
                List.of(),
                0);
    }

    private static Listing spelling(String code, Language language) {
        String stem = "usr/share/hunspell/" + language.file();
        return new Listing(
                language.hunspell(),
                LanguageName.of(code) + " spelling dictionary",
                Objects.requireNonNullElse(language.licence(), copyrightFile(language.hunspell())),
                "https://packages.debian.org/stable/" + language.hunspell(),
                "debian:" + language.hunspell(),
                "hunspell",
                List.of(stem + ".aff", stem + ".dic"),
                null,
                null,
                List.of(),
                language.formsPerStem());
    }

    private static Listing frequencies(String model) {
        return new Listing(
                "onboard",
                "Onboard word frequencies",
                "GPL-3.0-or-later",
                "https://launchpad.net/onboard",
                "debian:onboard-data",
                "frequency-list",
                List.of("usr/share/onboard/models/" + model + ".lm"),
                null,
                null,
                List.of(),
                0);
    }

    private static String copyrightFile(String debianPackage) {
        return "see the copyright file of " + debianPackage;
    }
}
