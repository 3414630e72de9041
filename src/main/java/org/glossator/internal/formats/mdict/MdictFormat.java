package org.glossator.internal.formats.mdict;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.Links;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entries;

/** An MDict dictionary. Its sounds and pictures, in the {@code .mdd} file, are not needed. */
public final class MdictFormat implements FileFormat {
    @Override
    public String label() {
        return "mdict";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return Files.isRegularFile(file) && MdictHeader.isIn(file);
    }

    @Override
    public Header header(Path main, ReadOptions options) throws IOException {
        try (FileChannel file = FileChannel.open(main)) {
            return new Header(MdictHeader.read(new Input(main, file)).title(), null, null, null);
        }
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return Links.followed(sink -> {
            try (FileChannel file = FileChannel.open(main)) {
                new MdictReader(new Input(main, file)).readInto(sink);
            }
        });
    }
}
