package org.glossator.internal.lookup;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.model.Analysis;

/** The titles of the sources that an answer draws on, by their ids, so that whoever shows it can credit them. */
final class SourceTitles {
    private SourceTitles() {}

    static Map<String, String> of(List<Analysis> analyses, LexiconView index, LanguageService languages) {
        Map<String, String> titles = new LinkedHashMap<>();
        Map<String, String> own = here(index);
        for (Analysis analysis : analyses) {
            Set<String> ids = analysis.sourceIds();
            analysis.articles().forEach(article -> ids.add(article.source()));
            if (ids.isEmpty()) {
                continue;
            }
            Map<String, String> known = analysis.origin() == null ? own : abroad(analysis.origin(), languages);
            for (String id : ids) {
                String title = known.get(id);
                if (title != null) {
                    // Two languages may each have a source of this id.
                    titles.merge(id, title, (first, next) -> first.contains(next) ? first : first + "; " + next);
                }
            }
        }
        return titles;
    }

    private static Map<String, String> here(LexiconView index) {
        Map<String, String> titles = new HashMap<>();
        index.about()
                .sources()
                .forEach(source ->
                        titles.put(source.credit().id(), source.credit().title()));
        return titles;
    }

    /** A foreign word has its meanings from its own language's sources. */
    private static Map<String, String> abroad(String origin, LanguageService languages) {
        return languages.ifOpen(origin, view -> here(view.index())).orElse(Map.of());
    }
}
