/** What the XML languages share. One extends {@link org.pairwright.pair.language.xml.XmlLanguage} and describes its
 * elements in a grammar file, from which completion, names and the checks of structure follow. */
@NullMarked
package org.pairwright.pair.language.xml;

import org.jspecify.annotations.NullMarked;
