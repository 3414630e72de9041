package org.glossator.internal.service;

import java.nio.file.Path;
import org.glossator.internal.features.export.ExportFormat;
import org.glossator.internal.features.export.Exporter;

/** Writes a home's languages out for other programs. */
public final class Exports {
    private final Lexicons lexicons;

    Exports(Lexicons lexicons) {
        this.lexicons = lexicons;
    }

    public Exporter.Written write(String language, ExportFormat format, Path out) {
        return lexicons.using(language, open -> Exporter.export(open.index, format, out));
    }
}
