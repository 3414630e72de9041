package org.glossator.internal.formats;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Gives an entry that only points to another, as "see X" does, the other's meaning. Such entries wait on disk until
 * the whole dictionary has passed.
 */
public final class Links implements EntrySink, Closeable {

    private static final int LONGEST_CHAIN = 4;
    private static final int MOST_HOMONYMS = 40;

    private static final ObjectMapper JSON = new ObjectMapper();

    private final EntrySink sink;
    private final Spool meanings = new Spool();
    private final Spool waiting = new Spool();
    private final Spool doubted = new Spool();

    private enum Kind {
        /** Its own text is the pointer, and stays only if that leads nowhere. */
        POINTER,
        /** The same, but in a file where most such lead nowhere it is a translation. */
        DOUBTFUL,
        /** It may have senses of its own beside the other word's. */
        VARIANT,
        /** Another entry names it; it is left out if it has an entry of its own. */
        MENTION,
        /** Such a word that is only akin to the other, and takes its meaning only where no source has a better. */
        KIN;

        boolean isNamed() {
            return this == MENTION || this == KIN;
        }
    }

    /** The gloss, unless it is empty, is the first of the homonym that is meant. */
    private record Link(Kind kind, String target, String label, String gloss) {}

    /** An entry as it is kept on disk. */
    private record Word(
            String lemma,
            @Nullable String stressed,
            @Nullable Pos pos,
            String features,
            List<String> forms,
            List<Sense> senses,
            @Nullable String article,
            Map<Detail, String> details,
            @Nullable Link link) {}

    public Links(EntrySink sink) throws IOException {
        this.sink = sink;
    }

    /** For a format whose links stand in the text of its articles. */
    public static Entries followed(Entries dictionary) {
        return sink -> {
            try (Links links = new Links(sink)) {
                dictionary.readInto(links);
                links.finish();
            }
        };
    }

    @Override
    public void accept(Entry entry) throws IOException {
        Pointer pointer = Pointer.in(entry);
        if (pointer == null || Letters.withoutStress(pointer.target()).equals(entry.lemma())) {
            remember(entry, null);
            sink.accept(entry);
            return;
        }
        if (pointer.doubtful()) {
            doubted.add(Letters.withoutStress(pointer.target()), "");
        }
        hold(entry, new Link(pointer.doubtful() ? Kind.DOUBTFUL : Kind.POINTER, pointer.target(), pointer.label(), ""));
    }

    @Override
    public void skipped(String place, String cause) {
        sink.skipped(place, cause);
    }

    /** The label, such as "variant of", goes before the target in a note. */
    public void variant(Entry entry, String target, String label) throws IOException {
        hold(entry, new Link(Kind.VARIANT, target, label, ""));
    }

    /** A word that another entry names, and which takes no meaning from it. */
    public void mention(Entry entry) throws IOException {
        hold(entry, new Link(Kind.MENTION, "", "", ""));
    }

    /** A diminutive, an aspect partner or the like that another entry names. */
    public void kin(Entry entry, Entry main, String label) throws IOException {
        hold(entry, new Link(Kind.KIN, Objects.requireNonNullElse(main.stressed(), main.lemma()), label, ""));
    }

    /** A variant that another entry names; {@code exact} is false if it may be a homonym's. */
    public void mention(Entry entry, Entry main, String label, boolean exact) throws IOException {
        String gloss = exact && !main.senses().isEmpty() ? main.senses().get(0).text() : "";
        hold(entry, new Link(Kind.MENTION, Objects.requireNonNullElse(main.stressed(), main.lemma()), label, gloss));
    }

    private void remember(Entry entry, @Nullable Link link) throws IOException {
        meanings.add(entry.lemma(), packed(entry, List.of(), null, link));
    }

    private void hold(Entry entry, Link link) throws IOException {
        List<String> forms = entry.forms().stream()
                .map(form -> FormTables.packed(form.form(), form.features()))
                .toList();
        if (!waiting.add(entry.lemma(), packed(entry, forms, entry.article(), link))) {
            sink.accept(entry);
        } else if (!link.kind().isNamed()) {
            remember(entry, link);
        }
    }

    private static String packed(Entry entry, List<String> forms, @Nullable String article, @Nullable Link link)
            throws IOException {
        String features = entry.features().toString();
        Map<Detail, String> details = link == null ? Map.of() : entry.details();
        return JSON.writeValueAsString(new Word(
                entry.lemma(), entry.stressed(), entry.pos(), features, forms, entry.senses(), article, details, link));
    }

    /** Must follow the last entry. */
    public void finish() throws IOException {
        boolean trusting = doubtfulOnesLeadSomewhere();
        for (String lemma : waiting.left()) {
            boolean listed = !meanings.latest(lemma, 1).isEmpty();
            for (String text : new LinkedHashSet<>(waiting.take(lemma))) {
                Word word = JSON.readValue(text, Word.class);
                Link link = Objects.requireNonNull(word.link());
                if (link.kind() == Kind.DOUBTFUL && !trusting) {
                    sink.accept(entry(word, word.pos(), word.senses()));
                } else if (!link.kind().isNamed() || !listed) {
                    sink.accept(resolved(word, link));
                }
            }
        }
    }

    private Entry resolved(Word word, Link link) throws IOException {
        List<Word> targets = link.kind() == Kind.KIN
                ? List.of()
                : narrowed(
                        targets(word, link.target()),
                        one -> one.senses().get(0).text().equals(link.gloss()));
        String target = Letters.composed(link.target());
        String note = link.label() + " " + target;
        List<Sense> senses =
                new ArrayList<>(link.kind() == Kind.VARIANT || targets.isEmpty() ? word.senses() : List.of());
        senses.removeIf(sense -> sense.text().startsWith("@@@"));
        int own = senses.size();
        double weight = senses.stream().mapToDouble(Sense::weight).min().orElse(1);
        for (Word main : targets) {
            int groups = senses.stream().mapToInt(Sense::group).max().orElse(0);
            for (Sense sense : main.senses()) {
                boolean first = senses.size() == own || (sense.group() == 1 && main.equals(targets.get(0)));
                Sense taken = (first ? sense.noting(note) : sense).weighing(sense.weight() * weight);
                senses.add(taken.inGroup(sense.group() == 0 ? 0 : groups + sense.group()));
            }
        }
        if (senses.isEmpty() && !link.target().isEmpty()) {
            senses.add(new Sense(note, 1));
        }
        // A variant may have another gender, so only the part of speech is taken.
        Word model = word.pos() == null && targets.size() == 1 ? targets.get(0) : word;
        Entry entry = entry(word, model.pos(), senses);
        boolean isOpen =
                targets.isEmpty() && senses.size() == 1 && senses.get(0).text().contains(target);
        return isOpen && !target.isEmpty()
                ? entry.with(Detail.SEE, target)
                        .with(Detail.POINTER, senses.get(0).text())
                : entry;
    }

    private static Entry entry(Word word, @Nullable Pos pos, List<Sense> senses) {
        Entry entry = new Entry(
                word.lemma(),
                Standing.HEADWORD,
                pos,
                Features.parse(word.features()),
                List.of(),
                senses,
                word.stressed(),
                0,
                null,
                word.details());
        String article = word.article();
        entry = article == null || article.contains("@@@LINK=") ? entry : entry.withArticle(article);
        return word.forms().isEmpty() ? entry : entry.withForms(FormTables.unpacked(word.forms()));
    }

    /** The homonyms that fit the word, at the end of a chain of links. */
    private List<Word> targets(Word word, String first) throws IOException {
        String target = first;
        for (int step = 0; step < LONGEST_CHAIN; step++) {
            List<Word> all = new ArrayList<>();
            for (String text : homonyms(Letters.withoutStress(target), word.lemma())) {
                all.add(JSON.readValue(text, Word.class));
            }
            String stressed = Letters.composed(target);
            List<Word> fitting = narrowed(
                    narrowed(all, other -> stressed.equals(other.stressed())),
                    other -> Pos.areAlike(word.pos(), other.pos()));
            List<Word> meant = fitting.stream().filter(Links::hasMeaning).toList();
            Link next = fitting.isEmpty() ? null : fitting.get(0).link();
            if (!meant.isEmpty() || next == null) {
                return meant;
            }
            target = next.target();
        }
        return List.of();
    }

    /** A link need not have its target's capital. */
    private List<String> homonyms(String target, String from) throws IOException {
        for (String key : List.of(target, Letters.capitalised(target), Letters.uncapitalised(target))) {
            List<String> found = meanings.latest(key, MOST_HOMONYMS);
            if (!found.isEmpty() && (key.equals(target) || !key.equals(from))) {
                return found;
            }
        }
        return List.of();
    }

    private boolean doubtfulOnesLeadSomewhere() throws IOException {
        long lead = 0;
        for (String target : doubted.left()) {
            lead += meanings.latest(target, 1).isEmpty() ? -1 : 1;
        }
        return lead >= 0;
    }

    private static boolean hasMeaning(Word word) {
        Link link = word.link();
        return !word.senses().isEmpty() && (link == null || link.kind() == Kind.VARIANT);
    }

    private static List<Word> narrowed(List<Word> words, Predicate<Word> test) {
        return words.stream().anyMatch(test) ? words.stream().filter(test).toList() : words;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(meanings, waiting, doubted);
    }
}
