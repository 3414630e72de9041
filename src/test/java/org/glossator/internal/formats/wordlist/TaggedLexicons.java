package org.glossator.internal.formats.wordlist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;

/** Small untagged lexicons, and the readings that the tagger gives their forms. */
final class TaggedLexicons {
    private TaggedLexicons() {}

    /** A stem, written first, with its forms. */
    static List<Entry> stem(String forms) {
        List<Form> table = Arrays.stream(forms.split(" ", -1))
                .map(form -> new Form(form, Features.NONE))
                .toList();
        return List.of(Entry.inflected(table.get(0).form(), null, Features.NONE, table));
    }

    static List<Entry> bare(String forms) {
        return Arrays.stream(forms.split(" ", -1))
                .map(form -> Entry.word(form, 0))
                .toList();
    }

    static Entries source(List<Entry> entries) {
        return sink -> {
            for (Entry entry : entries) {
                sink.accept(entry);
            }
        };
    }

    static List<Entry> tag(List<Entry> lexicon, Entry... hints) throws IOException {
        List<Entry> tagged = new ArrayList<>();
        LexiconTagger.tagged("bg", source(lexicon), List.of(source(List.of(hints))))
                .readInto(tagged::add);
        return tagged;
    }

    /** Each as {@code lemma POS features}. */
    static List<String> readings(List<Entry> tagged, String word) {
        return tagged.stream()
                .flatMap(entry -> entry.forms().stream()
                        .filter(form -> form.form().equals(word))
                        .map(form -> entry.lemma() + " " + entry.pos() + " "
                                + entry.features().with(form.features())))
                .map(String::strip)
                .toList();
    }
}
