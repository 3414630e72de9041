/** Reads a language's rules with {@link GrammarFile}; docs/grammar.md has their formats. */
package org.glossator.internal.grammar;
