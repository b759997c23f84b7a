package org.pairwright.engine.dictionary.dix;

import java.util.function.Supplier;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.source.XmlElement;

/**
 * An entry of a section, apart from the others.
 *
 * @param number its place among the entries of all sections, from 1, whichever of them the options leave out
 * @param input the symbols that it reads outside its paradigms and expressions
 * @param alone compiles a dictionary of this entry only, whose tags are numbered as in the whole dictionary
 */
@SuppressWarnings("ArrayRecordComponent")
public record DixEntry(XmlElement source, int number, int[] input, Supplier<CompiledDictionary> alone) {}
