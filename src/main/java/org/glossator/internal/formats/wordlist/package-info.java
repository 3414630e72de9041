/** Gives an untagged word list lemmas and tags by inflection classes. Start at {@link LexiconTagger}. */
package org.glossator.internal.formats.wordlist;
