package org.glossator.internal.index.build;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FloatDocValuesField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.MeaningWords;
import org.glossator.internal.index.StoredDetails;
import org.glossator.internal.index.StoredSense;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Standing;

/** Turns a lexeme into its Lucene document. Each must be indexed before the next is made. */
final class LexemeDocuments {
    /** Lucene adds up a field's frequencies in an int. */
    private static final double HIGHEST_COUNT = 1e9;

    private static final int LONGEST_WHOLE_MEANING = 100;

    private final Folding folding;
    private final List<String> sourceIds;
    private final CountedTerms forms = new CountedTerms(Fields.FORM, IndexOptions.DOCS_AND_FREQS);
    private final CountedTerms lemma = new CountedTerms(Fields.LEMMA, IndexOptions.DOCS_AND_FREQS);
    private final CountedTerms grams = new CountedTerms(Fields.GRAM, IndexOptions.DOCS);
    private final CountedTerms meanings = new CountedTerms(Fields.MEANING, IndexOptions.DOCS);
    private final CountedTerms meaningWords = new CountedTerms(Fields.MEANING_WORD, IndexOptions.DOCS);
    private final ByteBuffersDataOutput bytes = ByteBuffersDataOutput.newResettableInstance();

    LexemeDocuments(Folding folding, List<String> sourceIds) {
        this.sourceIds = sourceIds;
        this.folding = folding;
    }

    Document of(Lexeme lexeme, List<Form> table, double[] counts, List<StoredSense> glosses, StoredDetails details)
            throws IOException {
        Document document = new Document();
        double scale = Math.min(1, HIGHEST_COUNT / (double) lexeme.count());
        Map<String, Integer> keys = new LinkedHashMap<>();
        for (int cell = 0; cell < counts.length; cell++) {
            keys.merge(folding.key(table.get(cell).form()), Math.max(1, (int) (counts[cell] * scale)), Integer::sum);
        }
        String lemmaKey = folding.key(lexeme.lemma());
        keys.putIfAbsent(lemmaKey, 1);
        keys.remove("");
        addForms(document, keys);
        if (lexeme.standing() != Standing.TOKEN) {
            document.add(lemma.holding(Map.of(lemmaKey, (int) Math.min(HIGHEST_COUNT, (double) lexeme.count()))));
        }
        document.add(new NumericDocValuesField(Fields.COUNT, lexeme.count()));
        if (lexeme.certainty() < 1) {
            document.add(new FloatDocValuesField(Fields.CERTAINTY, lexeme.certainty()));
            glosses.stream()
                    .map(gloss -> sourceIds.get(gloss.source()))
                    .distinct()
                    .forEach(id -> document.add(new StringField(Fields.GUESSED_FOR, id, Field.Store.NO)));
        }
        lexeme.write(bytes);
        document.add(drained(Fields.LEXEME));
        addGlosses(document, glosses);
        details.writeWithSources(bytes);
        document.add(drained(Fields.DETAILS));
        return document;
    }

    private void addForms(Document document, Map<String, Integer> keys) {
        Set<String> runs = new HashSet<>();
        String last = "";
        for (String key : keys.keySet()) {
            Fields.addGrams(key, Letters.sharedStart(last, key), runs);
            last = key;
        }
        document.add(forms.holding(keys));
        document.add(grams.holding(runs));
    }

    private void addGlosses(Document document, List<StoredSense> glosses) throws IOException {
        Set<String> whole = new HashSet<>();
        Set<String> words = new HashSet<>();
        for (StoredSense stored : glosses) {
            stored.write(bytes);
            Sense gloss = stored.sense();
            words.addAll(MeaningWords.of(gloss.text()));
            if (gloss.text().length() <= LONGEST_WHOLE_MEANING) {
                whole.add(Letters.lower(gloss.text()));
            }
        }
        document.add(drained(Fields.GLOSSES));
        document.add(meanings.holding(whole));
        document.add(meaningWords.holding(words));
    }

    private BinaryDocValuesField drained(String field) {
        BytesRef value = new BytesRef(bytes.toArrayCopy());
        bytes.reset();
        return new BinaryDocValuesField(field, value);
    }
}
