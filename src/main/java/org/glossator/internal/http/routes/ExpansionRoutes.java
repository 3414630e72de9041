package org.glossator.internal.http.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.glossator.internal.features.expansion.ExpandedLexicon;
import org.glossator.internal.features.expansion.Expansion;
import org.glossator.internal.features.expansion.WordsOfText;
import org.glossator.internal.features.expansion.service.ExpansionService;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.util.Problem;

/** The words that a text lacks. */
public record ExpansionRoutes() implements Routes {
    private static final int MOST_TYPES = 30_000;
    private static final int MOST_LETTERS = 500_000;
    private static final int MOST_RUNS = 200_000;
    private static final int RUN = 5;
    private static final int MOST_WORDS = 100_000;
    private static final String FILE_NAME = "expanded";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(API + "/expand", this::expand, Access.Route.READ_ONLY);
    }

    private void expand(Context context) throws IOException {
        Query query = new Query(context);
        ExpansionService expansions = new ExpansionService(
                Objects.requireNonNullElse(query.optional("model"), ExpansionService.DEFAULT_MODEL),
                query.count("top", ExpansionService.DEFAULT_TOP, MOST_WORDS));
        String format = Objects.requireNonNullElse(query.optional("format"), "json");
        if (!List.of("json", "words", "hunspell").contains(format)) {
            throw Problem.badCall("the parameter 'format' must be json, words or hunspell");
        }
        reply(context, expansions, format, JsonBody.read(context));
    }

    private static void reply(Context context, ExpansionService expansions, String format, JsonBody body)
            throws IOException {
        String test = body.field("test").optionalText();
        List<String> tokens;
        List<String> testTokens;
        try {
            tokens = learnable(body.field("text").text());
            testTokens = test == null ? null : WordsOfText.read(new StringReader(test), "the test text");
        } catch (Problem unusable) {
            throw Problem.badCall(unusable.getMessage());
        }
        if (format.equals("json")) {
            Replies.json(context, expansions.expand(tokens, testTokens));
            return;
        }
        Expansion expansion = expansions.expand(tokens, null);
        ExpandedLexicon lexicon = new ExpandedLexicon(tokens, expansion.words());
        if (format.equals("words")) {
            attach(
                    context,
                    "text/plain; charset=utf-8",
                    ".words",
                    lexicon.wordList().getBytes(UTF_8));
        } else {
            attach(context, "application/zip", ".zip", lexicon.hunspellZip(FILE_NAME));
        }
    }

    static List<String> learnable(String text) throws IOException {
        List<String> tokens = WordsOfText.read(new StringReader(text), "the text");
        WordsOfText.requireEnough(tokens, "the text");
        Set<String> types = new HashSet<>(tokens);
        requireAtMost(MOST_TYPES, types.size(), "distinct words");
        requireAtMost(MOST_LETTERS, types.stream().mapToInt(String::length).sum(), "letters in its distinct words");
        requireAtMost(MOST_RUNS, distinctRuns(types), "distinct runs of " + RUN + " letters");
        return tokens;
    }

    /** The models of spelling grow with these, and noise has many more than a language does. */
    private static long distinctRuns(Set<String> words) {
        return words.stream()
                .flatMap(word ->
                        IntStream.rangeClosed(0, word.length() - RUN).mapToObj(at -> word.substring(at, at + RUN)))
                .distinct()
                .count();
    }

    private static void requireAtMost(int most, long count, String what) {
        if (count > most) {
            throw Problem.badCall(
                    "the text has more than " + most + " " + what + "; the command line has no such limit");
        }
    }

    private static void attach(Context context, String type, String extension, byte[] content) {
        context.header("Content-Disposition", "attachment; filename=\"" + FILE_NAME + extension + "\"")
                .contentType(type)
                .result(content);
    }
}
