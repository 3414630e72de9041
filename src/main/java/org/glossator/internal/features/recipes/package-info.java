/**
 * How languages build compounds: {@link RecipeLearner} writes a {@link RecipeBook}, and {@link RecipeReadings}
 * translates by it.
 */
package org.glossator.internal.features.recipes;
