/** Fuzzy search: the forms as minimal automata, and the Lucene query that walks them. */
package org.glossator.internal.index.fuzzy;
