/** A language's layers on Lucene. Words are asked of a {@link LexiconView}, which merges them. */
package org.glossator.internal.index;
