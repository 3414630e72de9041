/**
 * Where entries come from: the {@link Catalogue} and its downloads, and the imports that a {@link Home} keeps in its
 * {@link SourceStore}.
 */
package org.glossator.internal.sources;

import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
