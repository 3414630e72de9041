package org.glossator.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.glossator.internal.model.Entries;
import org.jspecify.annotations.Nullable;

/** A format that users can import. Of a dictionary in several files, one is the main file and the rest lie beside it. */
public interface FileFormat {
    /** Stands in our own exports, whose glosses need no cleaning. */
    String EXPORT_SIGNATURE = "Exported by Glossator";

    /** Its name on the command line and in a manifest; it can never change. */
    String label();

    /** Whether this is the main file of such a dictionary. Cheap, and false rather than a fault for any other file. */
    boolean recognises(Path file) throws IOException;

    /** The files that must be kept with the main one. A {@code Problem} names one that is needed and missing. */
    default List<Path> companions(Path main) throws IOException {
        return List.of();
    }

    default Header header(Path main, ReadOptions options) throws IOException {
        return Header.NONE;
    }

    /** Whether it has glosses, and so can be turned round. */
    default boolean hasGlosses() {
        return true;
    }

    /**
     * The file to read and keep. Of one that holds many languages, the part that is wanted is written into the folder.
     */
    default Path wantedPart(Path main, ReadOptions options, Supplier<Path> folder, Consumer<String> progress)
            throws IOException {
        return main;
    }

    Entries open(Path main, ReadOptions options);

    /** What a file says of itself; the languages are BCP 47 codes. */
    record Header(@Nullable String title, @Nullable String licence, @Nullable String from, @Nullable String to) {
        public static final Header NONE = new Header(null, null, null, null);
    }
}
