package org.glossator.internal.formats.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** What the cells of a header row say of their columns, by {@code mul/columns.txt}. */
final class ColumnNames {
    private static final Pattern REMARK = Pattern.compile("\\s?\\([^()]*\\)$|[.:*]$|^#(?=.)");
    private static final Map<String, Role> ROLES = new HashMap<>();
    private static final Map<String, String> LANGUAGES = new HashMap<>();

    static {
        for (GrammarFile.Line line : GrammarFile.read("mul", "columns.txt")) {
            if (line.cell(0).equals("languages")) {
                line.cellsFrom(1).forEach(ColumnNames::learnLanguagesIn);
            } else {
                line.cellsFrom(1).forEach(name -> ROLES.put(name, Role.valueOf(line.cell(0))));
            }
        }
    }

    private ColumnNames() {}

    private static void learnLanguagesIn(String tongue) {
        LANGUAGES.put(tongue, tongue);
        for (String code : Locale.getISOLanguages()) {
            Locale named = Locale.forLanguageTag(code);
            String name = Letters.lower(named.getDisplayLanguage(Locale.forLanguageTag(tongue)));
            if (name.length() > 3) {
                LANGUAGES.put(name, named.getLanguage());
            }
        }
    }

    /** A role for each cell; none if the row is no header, as is one that only translates "word" or "German". */
    static List<Role> of(List<String> cells, @Nullable String language) {
        List<String> names = cells.stream().map(ColumnNames::plain).toList();
        List<String> languages = names.stream()
                .filter(LANGUAGES::containsKey)
                .map(LANGUAGES::get)
                .toList();
        String stated = language == null ? "" : Locale.forLanguageTag(language).getLanguage();
        boolean wordNamed = names.stream().anyMatch(name -> ROLES.get(name) == Role.HEADWORD);
        String own = languages.contains(stated) || wordNamed || languages.isEmpty() ? stated : languages.get(0);
        List<Role> roles = names.stream().map(name -> role(name, own)).toList();
        long kinds =
                roles.stream().filter(role -> role != Role.UNKNOWN).distinct().count();
        return roles.contains(Role.HEADWORD) && kinds > 1 ? roles : List.of();
    }

    private static Role role(String name, String own) {
        String language = LANGUAGES.get(name);
        if (language != null) {
            return language.equals(own) ? Role.HEADWORD : Role.GLOSS;
        }
        // As in "English translation".
        String[] words = name.split(" ", -1);
        boolean qualified = words.length == 2 && LANGUAGES.containsKey(words[0]);
        return ROLES.getOrDefault(qualified ? words[1] : name, Role.UNKNOWN);
    }

    /** The code of a language that is named in a cell; null for any other text. */
    static @Nullable String language(String cell) {
        return LANGUAGES.get(plain(cell));
    }

    static String plain(String cell) {
        return REMARK.matcher(Letters.lower(Letters.composed(cell)))
                .replaceAll("")
                .replace('_', ' ')
                .replace('-', ' ')
                .strip();
    }
}
