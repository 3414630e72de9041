package org.glossator.internal.features.expansion.service;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.features.expansion.Coverage;
import org.glossator.internal.features.expansion.Expansion;
import org.glossator.internal.features.expansion.Generator;
import org.glossator.internal.features.expansion.NewWord;
import org.glossator.internal.features.expansion.learnt.LearntGenerator;
import org.glossator.internal.features.expansion.paper.PaperModels;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Generates so many of the words that a text lacks, by one model. It needs no language and no home. */
public final class ExpansionService {
    public static final String DEFAULT_MODEL = "learnt";
    public static final int DEFAULT_TOP = 50_000;
    public static final int MOST_WORDS = 1_000_000;
    public static final List<String> MODELS =
            Stream.concat(Stream.of(DEFAULT_MODEL), PaperModels.NAMES.stream()).toList();

    private static final String BASELINE = "trigram";

    private final String model;
    private final int top;

    /** Refuses a wrong model or size at once, before any text is read. */
    public ExpansionService(String model, int top) {
        if (!MODELS.contains(model)) {
            throw Problem.badCall("there is no model '" + model + "'; choose from " + String.join(", ", MODELS));
        }
        if (top < 1 || top > MOST_WORDS) {
            throw Problem.badCall("the number of words must be from 1 to " + MOST_WORDS + ", not " + top);
        }
        this.model = model;
        this.top = top;
    }

    /** The new words of a text's tokens. The test's tokens are only counted: no model sees them. */
    public Expansion expand(List<String> tokens, @Nullable List<String> test) {
        Generator generator = model.equals(DEFAULT_MODEL) ? new LearntGenerator() : PaperModels.named(model);
        List<NewWord> words = generator.generate(tokens, top);
        Coverage coverage = test == null ? null : coverage(tokens, test, words);
        return new Expansion(model, tokens.size(), new HashSet<>(tokens).size(), words, coverage);
    }

    private Coverage coverage(List<String> tokens, List<String> test, List<NewWord> words) {
        List<NewWord> baseline =
                model.equals(BASELINE) ? words : PaperModels.named(BASELINE).generate(tokens, top);
        return new Coverage.Unseen(tokens, test).coveredBy(words, baseline, PaperModels.canBuild(tokens), top);
    }
}
