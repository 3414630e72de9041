package org.glossator.internal.corpus;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.glossator.internal.util.Disk;

/**
 * All that a corpus is built from, kept apart from its index.
 *
 * @param encoding empty if it is detected
 */
public record KeptText(Path file, String name, String encoding) {
    private static final String ABOUT = "source.properties";

    /** Where a generation has its copy of the user's file. */
    public static Path copy(Path generation) {
        return generation.resolve("source");
    }

    void write(Path generation) throws IOException {
        Properties about = new Properties();
        about.setProperty("name", name);
        about.setProperty("encoding", encoding);
        StringWriter text = new StringWriter();
        about.store(text, null);
        Disk.write(text.toString(), generation.resolve(ABOUT));
        Disk.copy(file, copy(generation));
    }

    /** The index's commit names the corpus too, and in the first homes nothing else does. */
    static KeptText read(Path generation) throws IOException {
        Properties about = new Properties();
        try (Reader text = Files.newBufferedReader(generation.resolve(ABOUT))) {
            about.load(text);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            try (Directory index = FSDirectory.open(generation.resolve(CorpusStore.INDEX))) {
                about.putAll(SegmentInfos.readLatestCommit(index).getUserData());
            } catch (IOException | IllegalArgumentException e) {
                throw new IOException("its name is lost", e);
            }
        }
        return new KeptText(copy(generation), about.getProperty("name", ""), about.getProperty("encoding", ""));
    }
}
