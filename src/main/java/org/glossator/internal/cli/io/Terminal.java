package org.glossator.internal.cli.io;

import java.util.List;
import java.util.regex.Pattern;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.SenseText;

/** Wording for people at a terminal. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final int SHOWN_GLOSSES = 4;

    private Terminal() {}

    /** One line, with none of the control characters by which a query or a gloss could drive the terminal. */
    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public static String meanings(List<Gloss> glosses) {
        return SenseText.line(glosses, SHOWN_GLOSSES);
    }
}
