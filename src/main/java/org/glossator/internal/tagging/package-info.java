/**
 * Tags running text: {@code text} and {@code tcf} give tokens, {@link Readings} gives each its candidates, and a
 * {@link Tagger} of {@code rules} or {@code trained} chooses.
 */
package org.glossator.internal.tagging;
