package org.glossator.internal.formats.morfologik;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import morfologik.fsa.builders.CFSA2Serializer;
import morfologik.fsa.builders.FSABuilder;

/** Builds tiny Morfologik dictionaries. */
public final class MorfologikFixture {
    private static final String INFO = "fsa.dict.separator=+\nfsa.dict.encoding=utf-8\nfsa.dict.encoder=NONE\n";

    private MorfologikFixture() {}

    /** Each triple is {@code form+lemma+tag}. */
    public static Path tagged(Path folder, String... triples) throws IOException {
        return write(folder, "tagged", INFO, triples);
    }

    /** Each word is {@code form+class}. */
    public static Path speller(Path folder, String... words) throws IOException {
        return write(folder, "speller", INFO + "fsa.dict.frequency-included=true\n", words);
    }

    private static Path write(Path folder, String name, String info, String... sequences) throws IOException {
        List<byte[]> sorted = Arrays.stream(sequences)
                .map(sequence -> sequence.getBytes(UTF_8))
                .sorted(Arrays::compareUnsigned)
                .toList();
        Files.writeString(folder.resolve(name + ".info"), info);
        Path dict = folder.resolve(name + ".dict");
        try (OutputStream out = Files.newOutputStream(dict)) {
            new CFSA2Serializer().serialize(FSABuilder.build(sorted), out);
        }
        return dict;
    }
}
