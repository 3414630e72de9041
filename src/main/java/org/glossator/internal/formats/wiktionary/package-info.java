/** The rules by which Wiktionary's data is read, whether it comes as Wiktextract's lines or as a Yomitan dictionary. */
@NullMarked
package org.glossator.internal.formats.wiktionary;

import org.jspecify.annotations.NullMarked;
