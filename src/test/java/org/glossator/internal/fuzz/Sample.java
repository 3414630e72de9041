package org.glossator.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files that a parser is given, by name. The first is the main one. */
public record Sample(Map<String, byte[]> files) {
    private static final List<Mutation> MUTATIONS = Stream.of(Mutation.values())
            .filter(mutation -> mutation.name().matches(System.getProperty("fuzz.mutations", ".*")))
            .toList();

    /** Files of {@code src/test/resources/fuzz}, or with a leading slash any on the class path. */
    public static Sample of(String... names) {
        Sample sample = new Sample(Map.of());
        for (String name : names) {
            try (InputStream in = Sample.class.getResourceAsStream(name.startsWith("/") ? name : "/fuzz/" + name)) {
                sample = sample.with(
                        name.substring(name.lastIndexOf('/') + 1),
                        Objects.requireNonNull(in, name).readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sample;
    }

    static Sample file(String name, byte[] content) {
        return new Sample(Map.of(name, content));
    }

    static Sample typed(String text) {
        return file("typed.txt", text.getBytes(UTF_8));
    }

    public Sample with(String name, byte[] content) {
        Map<String, byte[]> more = new LinkedHashMap<>(files);
        more.put(name, content);
        return new Sample(more);
    }

    /** Most often by one mutation, so that the damage gets past the first checks. */
    public Sample damaged(Random dice) {
        Sample sample = this;
        for (int left = 1 + dice.nextInt(2) * dice.nextInt(4); left > 0; left--) {
            var file = List.copyOf(sample.files.entrySet()).get(dice.nextInt(files.size()));
            Mutation mutation = MUTATIONS.get(dice.nextInt(MUTATIONS.size()));
            sample = sample.with(file.getKey(), mutation.apply(file.getValue(), dice));
        }
        return sample;
    }

    /** With the first occurrence of a text replaced. */
    public Sample replacing(String old, String replacement) {
        for (var file : files.entrySet()) {
            String text = new String(file.getValue(), UTF_8);
            int at = text.indexOf(old);
            if (at >= 0) {
                String changed = text.substring(0, at) + replacement + text.substring(at + old.length());
                return with(file.getKey(), changed.getBytes(UTF_8));
            }
        }
        throw new AssertionError(name() + " lacks " + old);
    }

    public String name() {
        return files.keySet().iterator().next();
    }

    public byte[] bytes() {
        return files.values().iterator().next();
    }

    String text() {
        return new String(bytes(), UTF_8);
    }

    /** Returns the main file. */
    Path writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (var file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return folder.resolve(name());
    }

    public Sample zipped() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (var file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return file("all.zip", packed.toByteArray());
    }

    /** The main file alone. */
    Sample gzipped() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes());
        }
        return file(name() + ".gz", packed.toByteArray());
    }
}
