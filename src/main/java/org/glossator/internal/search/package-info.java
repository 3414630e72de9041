/** Finds forms by spelling and lemmas by meaning. Start at {@link Searcher}. */
package org.glossator.internal.search;
