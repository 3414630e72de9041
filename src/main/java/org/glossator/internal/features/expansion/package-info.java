/**
 * Generates the words that a text lacks. A {@link Generator} is either the default one of {@code learnt}, or one of the
 * published affix models of {@code paper}, which also segments words.
 */
package org.glossator.internal.features.expansion;
