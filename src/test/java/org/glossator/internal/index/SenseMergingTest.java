package org.glossator.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.junit.jupiter.api.Test;

/** Which lexeme a source's senses go to, and which of them a reader is shown. */
class SenseMergingTest {
    private final List<Source> sources = new ArrayList<>();

    private void add(String id, Source.Role role, Entry... entries) {
        sources.add(new Source(new Source.Credit(id, id, null, null, "en"), role, sink -> {
            for (Entry entry : entries) {
                sink.accept(entry);
            }
        }));
    }

    /** The nth translation weighs 1/n. */
    private static Entry word(String lemma, Pos pos, String features, String... translations) {
        List<Sense> senses = new ArrayList<>();
        for (String text : translations) {
            senses.add(new Sense(text, 1.0 / (1 + senses.size())));
        }
        return Entry.headword(lemma, pos, Features.parse(features), senses);
    }

    private static Entry table(Pos pos, String features, String... forms) {
        return Entry.inflected(
                forms[0],
                pos,
                Features.parse(features),
                Stream.of(forms).map(form -> new Form(form, Features.NONE)).toList());
    }

    private LexiconView view(String... order) throws IOException {
        List<LexiconIndex> layers =
                List.of(IndexBuilder.inMemory(new IndexBuilder.Plan("de", sources, List.of(), null, 0)));
        return order.length == 0 ? LexiconView.of(layers) : new LexiconView(layers, List.of(order));
    }

    private static List<String> shown(LexiconView view, String key) {
        return view.withForm(key).stream()
                .map(Posting::lexeme)
                .map(lexeme -> lexeme.paradigm().pos() + " "
                        + view.glosses(lexeme).stream().map(Gloss::text).toList())
                .toList();
    }

    @Test
    void nothingPadsACoreEntryButAnImportKeepsItsPlace() throws IOException {
        add("core", Source.Role.CORE, word("Hut", Pos.NOUN, "", "hat"));
        add("turned", Source.Role.TURNED, word("Hut", Pos.NOUN, "", "lid"));
        add("mine", Source.Role.USER, word("Hut", Pos.NOUN, "", "topper"));
        assertThat(shown(view(), "hut")).containsExactly("NOUN [hat, topper]");
        assertThat(shown(view("mine", "core", "turned"), "hut")).containsExactly("NOUN [topper, hat]");
        assertThat(shown(view("turned"), "hut")).containsExactly("NOUN [lid]");
    }

    @Test
    void agreementRaisesATranslationAndWeakOnesAreNotShown() throws IOException {
        add("direct", Source.Role.DICTIONARY, word("Dachs", Pos.NOUN, "", "brock", "badger"));
        add("turned", Source.Role.TURNED, word("Dachs", Pos.NOUN, "", "badger", "greenhorn"));
        assertThat(shown(view(), "dachs")).containsExactly("NOUN [badger, brock]");
    }

    @Test
    void aTurnedTranslationNeedsItsPartOfSpeech() throws IOException {
        add("forms", Source.Role.DICTIONARY, table(Pos.ADP, "", "ohne"));
        add("turned", Source.Role.TURNED, word("ohne", Pos.ADJ, "", "devoid"));
        assertThat(shown(view(), "ohne")).containsExactly("ADP []");
    }

    @Test
    void aTurnedDictionarysParaphraseIsNoPhrase() throws IOException {
        add("direct", Source.Role.DICTIONARY, word("zu Hause", Pos.ADV, "", "at home"));
        add(
                "turned",
                Source.Role.TURNED,
                word("in diesem", Pos.ADV, "", "herein"),
                word("zu Hause", Pos.ADV, "", "home"));
        LexiconView view = view();
        assertThat(shown(view, "in diesem")).isEmpty();
        assertThat(shown(view, "zu hause")).containsExactly("ADV [at home, home]");
    }

    @Test
    void sensesGoByGenderAndNotFromANounToAName() throws IOException {
        add(
                "forms",
                Source.Role.DICTIONARY,
                table(Pos.NOUN, "Gender=Masc", "Kiefer", "Kiefers"),
                table(Pos.NOUN, "Gender=Fem", "Kiefer", "Kiefern"),
                table(Pos.PROPN, "Gender=Fem", "Marie", "Maries"));
        add(
                "direct",
                Source.Role.DICTIONARY,
                word("Kiefer", Pos.NOUN, "Gender=Fem", "pine"),
                word("Kiefer", Pos.NOUN, "Gender=Masc", "jaw"),
                word("Marie", Pos.NOUN, "Gender=Fem", "dough"));
        LexiconView view = view();
        assertThat(shown(view, "kiefers")).containsExactly("NOUN [jaw]");
        assertThat(shown(view, "kiefern")).containsExactly("NOUN [pine]");
        assertThat(shown(view, "marie")).containsExactlyInAnyOrder("PROPN []", "NOUN [dough]");
    }

    @Test
    void aNameKeepsItsDefinitions() throws IOException {
        add("forms", Source.Role.DICTIONARY, table(Pos.PROPN, "", "London"));
        add("defining", Source.Role.DICTIONARY, word("London", Pos.NOUN, "", "a capital", "United States writer"));
        assertThat(shown(english(), "london")).containsExactly("PROPN [a capital, United States writer]");
    }

    @Test
    void aListsCapitalMakesNoWordBesideADefinedOne() throws IOException {
        add("forms", Source.Role.DICTIONARY, table(Pos.NOUN, "", "city", "cities"));
        add("defining", Source.Role.DICTIONARY, word("city", Pos.NOUN, "", "a large town"));
        add("list", Source.Role.DICTIONARY, Entry.word("City", 900), Entry.word("CITY", 9));
        assertThat(english().withForm("city"))
                .extracting(posting -> posting.lexeme().lemma())
                .containsExactlyInAnyOrder("city", "CITY");
    }

    @Test
    void anUndefinedOrRareNamesakeGetsLittleOfACount() throws IOException {
        add(
                "core",
                Source.Role.CORE,
                word("never", Pos.INTJ, "", "surely not").withDetails(Map.of(Detail.BAND, "0", Detail.RARE, "")));
        add(
                "forms",
                Source.Role.DICTIONARY,
                table(Pos.INTJ, "", "never"),
                table(Pos.ADV, "", "never"),
                table(Pos.ADV, "", "sea"),
                table(Pos.NOUN, "", "sea"));
        add(
                "defining",
                Source.Role.DICTIONARY,
                word("never", Pos.ADV, "", "not ever"),
                word("sea", Pos.NOUN, "", "salt water"));
        add("list", Source.Role.DICTIONARY, Entry.token("never", 9000), Entry.token("sea", 9000), Entry.token("x", 1));
        LexiconView view = english();
        assertThat(count(view, "never", Pos.ADV)).isGreaterThan(10 * count(view, "never", Pos.INTJ));
        assertThat(count(view, "sea", Pos.NOUN)).isGreaterThan(10 * count(view, "sea", Pos.ADV));
    }

    private LexiconView english() throws IOException {
        return LexiconView.of(List.of(IndexBuilder.inMemory(new IndexBuilder.Plan("en", sources, List.of(), null, 0))));
    }

    private static long count(LexiconView view, String key, Pos pos) {
        return view.withLemma(key).stream()
                .filter(lexeme -> lexeme.paradigm().pos() == pos)
                .mapToLong(Lexeme::count)
                .sum();
    }

    @Test
    void aCoreEntryTakesTheFormsOfItsModel() throws IOException {
        add(
                "core",
                Source.Role.CORE,
                word("Rathaus", Pos.NOUN, "", "town hall").withDetails(Map.of(Detail.LIKE, "Haus")),
                word("mitgehen", Pos.VERB, "", "go along").withDetails(Map.of(Detail.LIKE, "ausgehen")));
        add(
                "forms",
                Source.Role.DICTIONARY,
                table(Pos.NOUN, "", "Haus", "Häuser"),
                table(Pos.VERB, "", "ausgehen", "ausgegangen"));
        LexiconView view = view();
        assertThat(shown(view, "rathäuser")).containsExactly("NOUN [town hall]");
        assertThat(shown(view, "mitgegangen")).containsExactly("VERB [go along]");
    }
}
