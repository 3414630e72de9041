package org.glossator.internal.formats;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Transcriptions;

/** Takes the transcriptions out of a dictionary that gives those of all accents, in no useful order. */
public final class Pronunciations {
    /** Stress, syllables, ties, optional sounds, and a vowel that others write as a syllabic consonant. */
    private static final Pattern UNTELLING = Pattern.compile("[ˈˌ.\\p{M}]|\\([^()]*+\\)|ə(?=[lmn])");

    private static final String NARROW = "ɹɡɛɒɜ";
    private static final String BROAD = "rgeɔə";

    private Pronunciations() {}

    /** The words alone, each with the transcription that the witnesses bear out, or with all if they bear out none. */
    public static Entries of(Entries dictionary, List<Entries> witnesses) {
        return sink -> {
            Map<String, Set<String>> heard = new HashMap<>();
            for (Entries witness : witnesses) {
                witness.readInto(entry -> transcriptions(entry)
                        .forEach(one -> heard.computeIfAbsent(entry.lemma(), unused -> new HashSet<>())
                                .add(sounds(one))));
            }
            dictionary.readInto(entry -> {
                List<String> chosen = chosen(transcriptions(entry), heard.getOrDefault(entry.lemma(), Set.of()));
                if (!chosen.isEmpty()) {
                    sink.accept(new Entry(
                                    entry.lemma(),
                                    Standing.WORD,
                                    entry.pos(),
                                    Features.NONE,
                                    List.of(),
                                    List.of(),
                                    null,
                                    0)
                            .with(Detail.IPA, Transcriptions.joined(chosen)));
                }
            });
        };
    }

    private static List<String> transcriptions(Entry entry) {
        return Transcriptions.split(entry.details().get(Detail.IPA));
    }

    /** None if two that sound different are borne out, as for wind: they are those of homographs. */
    private static List<String> chosen(List<String> all, Set<String> heard) {
        List<String> borneOut =
                all.stream().filter(one -> heard.contains(sounds(one))).toList();
        if (borneOut.isEmpty()) {
            return all;
        }
        return borneOut.stream().map(Pronunciations::sounds).distinct().count() > 1
                ? List.of()
                : List.of(Collections.max(borneOut, Comparator.comparingInt(String::length)));
    }

    /** Without what dictionaries write in different ways. */
    private static String sounds(String transcription) {
        String text = UNTELLING.matcher(transcription).replaceAll("").replace("ɪ/", "i/");
        for (int at = 0; at < NARROW.length(); at++) {
            text = text.replace(NARROW.charAt(at), BROAD.charAt(at));
        }
        return text;
    }
}
