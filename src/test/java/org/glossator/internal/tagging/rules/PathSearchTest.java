package org.glossator.internal.tagging.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.Tagged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole sentences under all of a language's rules. */
class PathSearchTest {
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry(".", "PUNCT"),
            Map.entry("ich", "PRON&Case=Nom&Person=1&Number=Sing"),
            Map.entry("er", "PRON&Case=Nom&Person=3&Number=Sing"),
            Map.entry("dachte", "VERB&VerbForm=Fin&Tense=Past&Number=Sing&Person=1,3"),
            Map.entry("sah", "VERB&VerbForm=Fin&Tense=Past&Number=Sing&Person=1,3"),
            Map.entry("mit", "ADP"),
            Map.entry("der", "DET&Case=Nom&Gender=Masc&Number=Sing DET&Case=Gen,Dat&Gender=Fem&Number=Sing"),
            Map.entry("die", "DET&Case=Nom,Acc&Gender=Fem&Number=Sing DET&Case=Nom,Acc&Number=Plur"),
            Map.entry("Frau", "NOUN&Gender=Fem&Number=Sing&Case=Nom,Gen,Dat,Acc"),
            Map.entry("Katze", "NOUN&Gender=Fem&Number=Sing&Case=Nom,Gen,Dat,Acc"),
            Map.entry("нет", "VERB"),
            Map.entry("три", "NUM&Case=Nom,Acc"),
            Map.entry("новые", "ADJ&Case=Nom,Acc&Number=Plur"),
            Map.entry("лежат", "VERB&VerbForm=Fin&Number=Plur&Person=3"),
            Map.entry("купил", "VERB&VerbForm=Fin&Number=Sing&Subcat=Tran"),
            Map.entry("книги", "NOUN&Case=Gen&Number=Sing NOUN&Case=Nom,Acc&Number=Plur"),
            Map.entry("we", "PRON&Case=Nom&Person=1&Number=Plur"),
            Map.entry("the", "DET"),
            Map.entry("walk", "NOUN&Number=Sing VERB&VerbForm=Inf VERB&VerbForm=Fin&Tense=Pres"));

    private static List<Tagged> tag(RuleFile file, List<String> sentence) {
        return new RuleTagger(
                        file,
                        forms -> forms.stream().map(PathSearchTest::readings).toList())
                .tag(sentence);
    }

    private static List<Reading> readings(String form) {
        Reading blank = new Reading(form, null, null, Features.NONE, 1, true);
        return Arrays.stream(Objects.requireNonNull(WORDS.get(form)).split(" "))
                .flatMap(text -> new Change(text).apply(form, blank).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "de | dachte er . | 0 | third-person singular past",
                "de | dachte ich . | 0 | first-person singular past",
                "de | die Frau dachte . | 2 | third-person singular past",
                "de | mit der Frau | 2 | dative singular",
                "de | die Katze der Frau | 3 | genitive singular",
                "de | er sah die Frau . | 3 | accusative singular",
                "de | die Frau sah er . | 1 | accusative singular",
                "de | die Katze sah die Frau . | 4 | accusative singular",
                "de | die Katze . | 1 | nominative or accusative singular",
                "ru | нет книги . | 1 | genitive singular",
                "ru | три книги | 1 | genitive singular",
                "ru | новые книги лежат . | 1 | nominative plural",
                "ru | купил новые книги . | 2 | accusative plural",
                "en | we walk . | 1 | first-person plural present",
                "en | the walk . | 1 | singular",
            })
    void theSentenceLeavesOpenOnlyWhatItDoesNotDecide(String language, String sentence, int at, String grammar) {
        Tagged token =
                tag(RuleFile.of(language), List.of(sentence.split(" ", -1))).get(at);
        assertThat(FeatureNames.describeForm(token.reading().upos(), token.openCells()))
                .isEqualTo(grammar);
    }

    @Test
    void aChanceIsTheShareOfAllPathsAndALaterWordCanDecide() {
        String rules =
                """
                @verb hold VERB
                agrees weigh PRON 2 @verb:any agree:Person
                """;
        Tagged verb = tag(new RuleFile(GrammarFile.parse("context.txt", rules)), List.of("dachte", "er"))
                .get(0);
        assertThat(verb.reading().features().get("Person")).isEqualTo("3");
        assertThat(verb.reading().chance()).isCloseTo(Math.exp(2) / (Math.exp(2) + 1), within(1e-9));
        assertThat(verb.decidedBy()).isEqualTo("the words that follow");
    }

    @Test
    void aLongSentenceAndHugeWeightsLeaveChancesThatAddUp() {
        RuleFile file = new RuleFile(GrammarFile.parse("context.txt", "a weigh NOUN 900000\nb weigh any -900000"));
        for (RuleFile rules : List.of(file, RuleFile.of("de"))) {
            assertThat(tag(rules, Collections.nCopies(2000, "Frau")))
                    .allSatisfy(token -> assertThat(token.readings().stream()
                                    .mapToDouble(Reading::chance)
                                    .sum())
                            .isCloseTo(1, within(1e-6)));
        }
    }
}
