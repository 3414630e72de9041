package org.glossator.internal.formats;

/** An apostrophe before a cell keeps it text: for a spreadsheet no formula, for our readers no comment or label. */
public final class CellGuard {
    private static final String SPECIAL = "=+-@#\"";

    private CellGuard() {}

    public static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Leaves the apostrophe of a word such as 'tis. */
    public static String unguarded(String cell) {
        return isGuarded(cell) ? cell.substring(1) : cell;
    }

    public static boolean isGuarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell);
    }

    /** Looks past apostrophes, so that a text which only seems guarded gets a guard of its own. */
    private static boolean needsGuard(String text) {
        int start = 0;
        while (text.startsWith("'", start)) {
            start++;
        }
        String bare = text.substring(start);
        return !bare.isEmpty()
                && (SPECIAL.indexOf(bare.charAt(0)) >= 0
                        || !GrammarMarks.before(bare).text().equals(bare)
                        || !GrammarMarks.after(bare).text().equals(bare));
    }
}
