/** Proposes compounds for a concept, by its recipes. Start at {@link Coiner}. */
package org.glossator.internal.features.recipes.coining;
