package org.glossator.internal.web.extension;

import java.nio.file.Path;

class ChromiumExtensionTest extends ExtensionChecks {
    @Override
    Profile profileIn(Path folder) {
        return new ChromiumProfile(folder);
    }
}
