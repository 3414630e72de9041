package org.glossator.internal.languages;

/**
 * One generation of a language: its stored layers, the user's own words over them, and the two views.
 *
 * @param stamp changes with the own words and the trained tagger
 */
record OpenLanguage(OpenLayers layers, String stamp, LanguageView publicView, LanguageView privateView) {
    LanguageView view(Visibility visibility) {
        return visibility == Visibility.PUBLIC ? publicView : privateView;
    }
}
