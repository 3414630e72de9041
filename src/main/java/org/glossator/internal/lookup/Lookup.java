package org.glossator.internal.lookup;

import java.util.List;
import org.glossator.internal.model.Analysis;

/** The answer about a word; the components' names are those of the JSON. */
public record Lookup(String word, String language, List<Analysis> analyses) {}
