package org.glossator.internal.tagging.trained;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.glossator.internal.tagging.Tagger;

/** A model as it is stored: a zip that also holds its corpus, from which it can be trained again. */
public final class ModelFile {
    /** To be raised with any change to the features or their hashing. */
    private static final byte[] FORMAT = {'1'};

    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));

    private final Map<String, byte[]> entries = new HashMap<>();

    /** Reads the entries up to the first that is damaged. A stream checks their checksums, which a ZipFile does not. */
    public ModelFile(InputStream file) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(file, 1 << 16))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (ZipException | EOFException | IllegalArgumentException damage) {
            if (entries.isEmpty()) {
                throw new IOException("it is no zip", damage);
            }
        }
    }

    /** Gives the bytes of the file. */
    public static byte[] train(GoldCorpus corpus, Lexicon lexicon, Consumer<String> progress) {
        Model model = Trainer.train(corpus, lexicon, progress);
        ByteBuffer weights = ByteBuffer.allocate(Weights.SIZE * Float.BYTES);
        weights.asFloatBuffer().put(model.weights().values);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder source = new StringBuilder();
            corpus.write(source);
            zip.setLevel(Deflater.BEST_SPEED);
            put(zip, "format", FORMAT);
            put(zip, "corpus.conllu", source.toString().getBytes(UTF_8));
            put(zip, "vocabulary.json", JSON.writeValueAsBytes(model.vocabulary()));
            put(zip, "weights", weights.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed time keeps equal models equal byte for byte.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }

    /** Empty if the model is damaged or of another format. */
    public Optional<Tagger> tagger(Lexicon lexicon) throws IOException {
        byte[] vocabulary = entries.get("vocabulary.json");
        byte[] bytes = entries.get("weights");
        if (!Arrays.equals(entries.get("format"), FORMAT)
                || vocabulary == null
                || bytes == null
                || bytes.length != Weights.SIZE * Float.BYTES) {
            return Optional.empty();
        }
        Weights weights = new Weights();
        ByteBuffer.wrap(bytes).asFloatBuffer().get(weights.values);
        return parsed(vocabulary).map(known -> new TrainedTagger(new Model(known, weights), lexicon));
    }

    private static Optional<Vocabulary> parsed(byte[] json) throws IOException {
        try {
            return Optional.ofNullable(JSON.readValue(json, Vocabulary.class)).filter(Vocabulary::fitsTogether);
        } catch (JsonProcessingException | CharConversionException damage) {
            return Optional.empty();
        }
    }

    /** The name stands for it in errors. */
    public GoldCorpus corpus(String name) throws IOException {
        byte[] corpus = entries.get("corpus.conllu");
        if (corpus == null) {
            throw new IOException("its corpus is damaged");
        }
        return GoldCorpus.read(new StringReader(new String(corpus, UTF_8)), name);
    }
}
