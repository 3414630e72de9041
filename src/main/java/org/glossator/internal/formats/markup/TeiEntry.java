package org.glossator.internal.formats.markup;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;

/** Reads one {@code entry} element of TEI. */
final class TeiEntry {
    private static final Set<String> NOT_THE_WORD = Set.of("note", "usg", "gramGrp", "gen", "pos");
    private static final Set<String> PARTS = Set.of("sense", "hom");
    private static final Set<String> FRAGMENTS = Set.of("part", "pref", "prefix", "suff", "suffix", "inf", "infix");

    private final Card card = new Card();
    private Set<String> lastHeadwords = Set.of();

    private TeiEntry() {}

    static void write(Node entry, String place, EntrySink sink) throws IOException {
        TeiEntry reader = new TeiEntry();
        GrammarMarks marks = GrammarMarks.NONE;
        for (Node form : entry.named("form")) {
            marks = marks.with(reader.readForm(form));
        }
        reader.readSenses(entry, marks, true);
        // Beside translations, a definition is in the headword's language and only tells them apart.
        if (!reader.card.hasSenses()) {
            reader.readSenses(entry, marks, false);
        }
        reader.card.writeTo(sink, place, TeiArticle.html(entry));
        for (Node related : Stream.concat(entry.find("re"), entry.find("entry")).toList()) {
            if (!related.named("form").isEmpty()) {
                write(related, place, sink);
            }
        }
    }

    static boolean isTranslation(Node node) {
        return node.name().equals("cit") && node.attribute("type").startsWith("trans");
    }

    /** Returns the grammar that the form gives for the headword. */
    private GrammarMarks readForm(Node form) {
        if (TeiGrammar.isInflected(form)) {
            readInflected(form, Features.NONE);
            return GrammarMarks.NONE;
        }
        List<String> spellings =
                spellings(form).map(orth -> orth.textWithout(NOT_THE_WORD)).toList();
        spellings.forEach(card::addHeadword);
        if (!spellings.isEmpty()) {
            lastHeadwords = Set.copyOf(spellings);
        }
        GrammarMarks marks = TeiGrammar.ofWord(form);
        for (Node inner : form.named("form")) {
            marks = marks.with(readForm(inner));
        }
        return marks;
    }

    private void readInflected(Node form, Features inherited) {
        Features features = inherited.with(TeiGrammar.ofForm(form));
        spellings(form)
                .filter(orth -> !FRAGMENTS.contains(orth.attribute("extent")))
                .map(orth -> Letters.withoutStress(orth.textWithout(NOT_THE_WORD)))
                .filter(text -> !text.isEmpty() && !text.startsWith("-") && !text.startsWith("~"))
                .forEach(text -> card.addForm(lastHeadwords, new Form(text, features)));
        form.named("form").forEach(inner -> readInflected(inner, features));
    }

    private static Stream<Node> spellings(Node form) {
        return form.named("orth").stream();
    }

    private void readSenses(Node part, GrammarMarks inherited, boolean translations) {
        GrammarMarks own = TeiGrammar.ofWord(part);
        boolean otherClass = own.pos() != null && inherited.pos() != null && own.pos() != inherited.pos();
        GrammarMarks marks = otherClass && PARTS.contains(part.name())
                ? own
                : own.with(inherited).with(own);
        card.addMarks(marks);
        for (Node child : part.children()) {
            if (PARTS.contains(child.name())) {
                readSenses(child, marks, translations);
            } else {
                texts(child, translations).forEach(text -> card.addSense(marks, text.textWithout(NOT_THE_WORD)));
            }
        }
    }

    private static Stream<Node> texts(Node node, boolean translations) {
        if (!translations) {
            return node.name().equals("def")
                    ? Stream.of(node)
                    : isTranslation(node) ? node.find("def") : Stream.empty();
        }
        if (isTranslation(node)) {
            return Stream.concat(
                    node.named("quote").stream(), node.named("form").stream().flatMap(TeiEntry::spellings));
        }
        return node.name().equals("trans") ? node.named("tr").stream() : Stream.empty();
    }
}
