/** Expansion and segmentation as the command line and the API ask for them. */
@NullMarked
package org.glossator.internal.features.expansion.service;

import org.jspecify.annotations.NullMarked;
