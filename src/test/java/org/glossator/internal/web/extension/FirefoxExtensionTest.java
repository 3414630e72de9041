package org.glossator.internal.web.extension;

import java.nio.file.Path;

class FirefoxExtensionTest extends ExtensionChecks {
    @Override
    Profile profileIn(Path folder) {
        return new FirefoxProfile(folder);
    }
}
