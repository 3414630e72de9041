/**
 * What the readers of dictionaries share. Each subpackage is a family of formats, and each format that users can import
 * is a {@link FileFormat}.
 */
package org.glossator.internal.formats;
