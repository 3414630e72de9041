package org.glossator.internal.features.export;

import java.nio.file.Path;
import org.glossator.internal.languages.Views;

/** Writes a home's languages out for other programs. */
public record ExportService(Views views) {
    public Exporter.Written write(String language, ExportFormat format, Path out) {
        return views.using(language, view -> Exporter.export(view.index(), format, out));
    }
}
