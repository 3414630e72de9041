package org.glossator.internal.languages;

import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.Memo;

/** A language as one kind of caller sees it. Whatever is cached about it is kept here, and so never reaches the other. */
public final class LanguageView {
    private final Visibility visibility;
    private final LexiconView index;
    private final Lazy<Explainer> explainer;
    private final StoredModel model;
    private final Memo memo = new Memo();

    LanguageView(Visibility visibility, LexiconView index, Neighbours neighbours, StoredModel model) {
        this.visibility = visibility;
        this.index = index;
        this.explainer = new Lazy<>(() -> new Explainer(index, neighbours));
        this.model = model;
    }

    public String code() {
        return index.language();
    }

    public Visibility visibility() {
        return visibility;
    }

    public LexiconView index() {
        return index;
    }

    /** It knows the lexicon alone; the lookup's pipeline adds the other evidence. */
    public Explainer explainer() {
        return explainer.get();
    }

    public StoredModel model() {
        return model;
    }

    public Memo memo() {
        return memo;
    }
}
