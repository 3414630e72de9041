/** The user's own texts: {@link CorpusStore} keeps them, and {@link Concordance} searches them. */
package org.glossator.internal.corpus;
