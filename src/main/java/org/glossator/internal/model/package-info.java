/**
 * The values that all other packages pass around. Readers give an {@link Entry}, a lookup gives an {@link Analysis},
 * and a fault for the user is a {@link Problem}.
 */
package org.glossator.internal.model;

import org.glossator.internal.util.Problem;
