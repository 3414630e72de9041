package org.glossator.internal.features.tagging;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.glossator.internal.lookup.LookupService;
import org.glossator.internal.lookup.Pipeline;
import org.glossator.internal.tagging.Tagged;
import org.glossator.internal.tagging.Tagger;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.tagging.text.Passage;
import org.glossator.internal.tagging.text.TaggedSentence;
import org.glossator.internal.tagging.text.TextFormat;
import org.glossator.internal.tagging.text.UdConventions;
import org.glossator.internal.util.TimeBudget;

/** Tags running text, CoNLL-U and given tokens. */
public final class TaggingService {
    /** A longer sentence that was given is tagged in pieces, and stays one sentence. */
    private static final int MOST_AT_ONCE = 500;

    private final LookupService lookups;

    /** A whole text in JSON. */
    public record Answer(String language, List<TaggedSentence.Shown> sentences) {
        public static Answer of(String language, List<TaggedSentence> sentences) {
            return new Answer(
                    language, sentences.stream().map(TaggedSentence::shown).toList());
        }
    }

    public TaggingService(LookupService lookups) {
        this.lookups = lookups;
    }

    /** Streams: each sentence is handed on before the next is read. {@code name} stands for the input in errors. */
    public void tag(String language, TextFormat format, Reader text, String name, Consumer<TaggedSentence> sentences) {
        lookups.streaming(language, pipeline -> {
            try {
                format.read(
                        pipeline.language(),
                        text,
                        name,
                        passage ->
                                sentences.accept(new TaggedSentence(passage, tag(pipeline.tagger(), passage.forms()))));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return pipeline.language();
        });
    }

    /** As {@link #tag(String, TextFormat, Reader, String, Consumer)}, in CoNLL-U as Universal Dependencies has it. */
    public void conllu(
            String language, TextFormat format, Reader text, String name, Consumer<Conllu.Sentence> sentences) {
        lookups.streaming(language, pipeline -> {
            UdConventions conventions = conventions(pipeline);
            try {
                format.read(pipeline.language(), text, name, read -> {
                    Passage passage = format == TextFormat.TEXT ? conventions.withMultiwordTokens(read) : read;
                    TaggedSentence tagged = new TaggedSentence(passage, tag(pipeline.tagger(), passage.forms()));
                    sentences.accept(conventions.withPermittedFeatures(tagged.conllu()));
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return pipeline.language();
        });
    }

    static UdConventions conventions(Pipeline pipeline) {
        return new UdConventions(pipeline.language(), pipeline.isTrained());
    }

    /** Tags sentences whose tokens are given. */
    public List<List<Tagged>> tag(String language, List<List<String>> sentences) {
        return lookups.using(language, pipeline -> sentences.stream()
                .map(forms -> tag(pipeline.tagger(), forms))
                .toList());
    }

    private static List<Tagged> tag(Tagger tagger, List<String> forms) {
        List<Tagged> tags = new ArrayList<>();
        for (int from = 0; from < forms.size(); from += MOST_AT_ONCE) {
            TimeBudget.check();
            tags.addAll(tagger.tag(forms.subList(from, Math.min(forms.size(), from + MOST_AT_ONCE))));
        }
        return tags;
    }
}
