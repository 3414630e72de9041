package org.glossator.internal.formats.wordlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.BytesRefHash;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Form;

/** The untagged lexicon, with a number for each form: a million of them as strings would not fit a small heap. */
final class WordList {
    static final int ABSENT = -1;

    /** A stem, and the sorted numbers of the forms that the lexicon gives it. */
    @SuppressWarnings("ArrayRecordComponent") // Stems are never compared.
    record Stem(String lemma, int[] forms) {
        boolean has(int form) {
            return Arrays.binarySearch(forms, form) >= 0;
        }
    }

    private final BytesRefHash forms = new BytesRefHash();
    private final BytesRefBuilder scratch = new BytesRefBuilder();
    private final List<Stem> stems = new ArrayList<>();
    private final BitSet heads = new BitSet();
    private final BitSet bare = new BitSet();
    private final BitSet affixed = new BitSet();

    void add(Entry entry) {
        int head = add(entry.lemma());
        heads.set(head);
        if (entry.forms().isEmpty()) {
            bare.set(head);
            return;
        }
        int[] own = entry.forms().stream()
                .map(Form::form)
                .mapToInt(this::add)
                .sorted()
                .toArray();
        Arrays.stream(own).forEach(affixed::set);
        stems.add(new Stem(entry.lemma(), own));
    }

    private int add(String form) {
        scratch.copyChars(form);
        int number = forms.add(scratch.get());
        return number < 0 ? -number - 1 : number;
    }

    /** The form's number, or {@link #ABSENT}. */
    int find(String form) {
        scratch.copyChars(form);
        return forms.find(scratch.get());
    }

    boolean has(String form) {
        return find(form) != ABSENT;
    }

    String form(int number) {
        return forms.get(number, new BytesRef()).utf8ToString();
    }

    int size() {
        return forms.size();
    }

    List<Stem> stems() {
        return stems;
    }

    /** Whether the form has a line of its own, with or without affixes. */
    boolean isHead(int number) {
        return number != ABSENT && heads.get(number);
    }

    /** Whether the form has a line of its own with no affixes. */
    boolean isBare(int number) {
        return number != ABSENT && bare.get(number);
    }

    /** Whether the form is listed bare although a stem's affixes already make it. */
    boolean isListedTwice(int number) {
        return isBare(number) && affixed.get(number);
    }
}
