package org.glossator.internal.tagging.trained;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.model.Problem;
import org.glossator.internal.tagging.Tagger;

/** A stored model: a zip that also holds its corpus, from which a model of another format is trained again. */
public record ModelFile(Path path) {
    /** To be raised with any change to the features or their hashing. */
    private static final String FORMAT = "1";

    /** Changes whenever the model does; empty when there is none. */
    public String stamp() {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.fileKey() + " " + file.lastModifiedTime() + " " + file.size();
        } catch (IOException absent) {
            return "";
        }
    }

    /** The model that was there stays until the new one is whole. */
    public void train(GoldCorpus corpus, Lexicon lexicon, Consumer<String> progress) {
        Model model = Trainer.train(corpus, lexicon, progress);
        Path beside = path.resolveSibling(UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(path.resolveSibling(""));
            write(beside, corpus, model);
            IOUtils.fsync(beside, false);
            Files.move(beside, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            IOUtils.deleteFilesIgnoringExceptions(beside);
            throw Problem.failure("cannot write the model " + path + ": " + e, e);
        }
    }

    private static void write(Path file, GoldCorpus corpus, Model model) throws IOException {
        StringBuilder source = new StringBuilder();
        corpus.write(source);
        ByteBuffer weights = ByteBuffer.allocate(Weights.SIZE * Float.BYTES);
        weights.asFloatBuffer().put(model.weights().values);
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            put(zip, "format", FORMAT.getBytes(UTF_8));
            put(zip, "corpus.conllu", source.toString().getBytes(UTF_8));
            put(zip, "vocabulary.json", new ObjectMapper().writeValueAsBytes(model.vocabulary()));
            put(zip, "weights", weights.array());
        }
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed time keeps equal models equal byte for byte.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }

    public Tagger open(Lexicon lexicon, Consumer<String> progress) {
        GoldCorpus corpus;
        try (ZipFile zip = new ZipFile(path.toFile())) {
            if (new String(entry(zip, "format").readNBytes(16), UTF_8).equals(FORMAT)) {
                return new TrainedTagger(read(zip), lexicon);
            }
            corpus = GoldCorpus.read(new InputStreamReader(entry(zip, "corpus.conllu"), UTF_8), path.toString());
        } catch (IOException e) {
            throw Problem.failure("the model " + path + " cannot be read; train again, or delete it", e);
        }
        progress.accept("the model " + path + " is of another format: training it again");
        train(corpus, lexicon, progress);
        return open(lexicon, progress);
    }

    private static Model read(ZipFile zip) throws IOException {
        byte[] bytes = new byte[Weights.SIZE * Float.BYTES];
        if (entry(zip, "weights").readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw new IOException("the weights are cut short");
        }
        Weights weights = new Weights();
        ByteBuffer.wrap(bytes).asFloatBuffer().get(weights.values);
        return new Model(new ObjectMapper().readValue(entry(zip, "vocabulary.json"), Vocabulary.class), weights);
    }

    /** Closed with the zip. */
    private static InputStream entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("no " + name);
        }
        return zip.getInputStream(entry);
    }
}
