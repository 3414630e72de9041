package org.glossator.internal.sources.ownwords;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Pos;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The user's own words: a text file for each language, which no build reads or writes. */
public final class OwnWords {
    private static final String NAME = "own-words.txt";
    private static final int LARGEST_FILE_MB = 32;

    private final Home home;

    /** The words that could be read, and a line for the user on each thing that could not. */
    public record Contents(List<OwnWord> words, List<String> damage) {}

    public OwnWords(Home home) {
        this.home = home;
    }

    public Path file(String language) {
        return home.sources(language).resolve(NAME);
    }

    /** Never fails for the file's sake: the language must answer without it. */
    public Contents read(String language) {
        Path file = file(language);
        try {
            OwnWordsFile text = open(file);
            return new Contents(
                    text.words(),
                    text.damage().stream()
                            .map(fault -> file + ", " + fault + "; the line is kept but not used")
                            .toList());
        } catch (Problem problem) {
            return new Contents(List.of(), List.of(problem.getMessage()));
        }
    }

    /** Changes with the file, which it does not open. */
    public String stamp(String language) {
        return Disk.stamp(file(language));
    }

    /** Adds the word, in place of any with its lemma and part of speech, and of the one that it replaces. */
    public void put(String language, OwnWord word, OwnWord.@Nullable Key replaces) {
        Set<OwnWord.Key> old = Set.copyOf(List.of(word.key(), replaces == null ? word.key() : replaces));
        change(language, text -> text.changed(old, word));
    }

    /** Removes one word. The part of speech may be left out when that leaves no doubt. */
    public void remove(String language, String lemma, @Nullable Pos pos) {
        OwnWord.Key asked = new OwnWord.Key(lemma, pos);
        change(language, text -> {
            List<OwnWord.Key> found = text.words().stream()
                    .map(OwnWord::key)
                    .filter(key -> key.lemma().equals(asked.lemma()) && (pos == null || key.pos() == pos))
                    .toList();
            if (found.isEmpty()) {
                throw Problem.notFound(asked + " is not among your own words of '" + language + "'");
            }
            if (found.size() > 1 && !found.contains(asked)) {
                throw Problem.badCall("you have " + found + "; name the part of speech of the one to remove");
            }
            return text.changed(Set.of(found.contains(asked) ? asked : found.get(0)), null);
        });
    }

    @SuppressWarnings("try")
    private void change(String language, Function<OwnWordsFile, byte[]> change) {
        Path file = file(language);
        try (Closeable unused = home.lockOwnWords(language)) {
            Disk.rewrite(file, change.apply(open(file)), LARGEST_FILE_MB);
        } catch (IOException e) {
            throw Problem.failure("cannot write " + file + ": " + Causes.of(e), e);
        }
    }

    private static OwnWordsFile open(Path file) {
        return Disk.parse(file, LARGEST_FILE_MB, OwnWordsFile::new);
    }
}
