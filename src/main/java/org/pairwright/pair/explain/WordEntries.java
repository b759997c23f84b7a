package org.pairwright.pair.explain;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Origin;
import org.pairwright.pair.edit.EntryFinder;
import org.pairwright.source.XmlElement;

/** Leads from a traced word to the entries that it went through. */
record WordEntries(EntryFinder entries, Trace trace, Origin origin) {
    List<Fix.Open> all() {
        return Stream.of(analysed(), translated(), generated())
                .flatMap(links -> links)
                .distinct()
                .toList();
    }

    private Stream<Fix.Open> analysed() {
        return TraceWords.outputWords(TraceWords.disambiguation(trace), origin)
                .map(TraceWords::fields)
                .flatMap(fields -> link("Source entry", analysisOf(fields.get(Math.min(1, fields.size() - 1)))));
    }

    /** The tagger moves a multiword's queue before its tags, and the dictionary has it after them. */
    private List<XmlElement> analysisOf(String form) {
        return entries.ofReading(StageRole.ANALYSIS, form.replaceFirst("^([^<#]+)(#[^<]*)(<.*)$", "$1$3$2"));
    }

    private Stream<Fix.Open> translated() {
        return TraceWords.outputWords(TraceWords.choice(trace), origin)
                .map(TraceWords::fields)
                .filter(fields -> fields.size() > 1)
                .flatMap(fields -> link("Bilingual entry", entries.ofTranslation(fields.get(0), fields.get(1))));
    }

    private Stream<Fix.Open> generated() {
        return TraceWords.inputWords(trace.stage(StageRole.GENERATION))
                .filter(word -> word.origin().words().equals(origin.words()))
                .flatMap(word -> link("Target entry", entries.ofReading(StageRole.GENERATION, word.text())));
    }

    private static Stream<Fix.Open> link(String label, List<XmlElement> found) {
        return found.stream().limit(1).map(entry -> new Fix.Open(label, entry.at()));
    }
}
