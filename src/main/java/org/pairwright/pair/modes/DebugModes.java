package org.pairwright.pair.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** The modes that {@code gendebug="yes"} adds: one that stops after each program, named by that program's suffix. */
final class DebugModes {
    /** Before a name, it asks for the untrimmed analyser. */
    static final String UNTRIMMED = "@";

    /** By the start of the program's name attribute, or by something in it; the first that fits counts. */
    private static final List<Map.Entry<String, List<String>>> SUFFIXES = List.of(
            Map.entry("cg-proc.*", List.of("disam")),
            Map.entry("apertium-tagger.*", List.of("tagger")),
            Map.entry("apertium-pretransfer.*", List.of("pretransfer")),
            Map.entry("apertium-posttransfer.*", List.of("posttransfer")),
            Map.entry("lrx-proc.*", List.of("lex", "lextor")),
            Map.entry("apertium-transfer.* -n.*", List.of("transfer2")),
            Map.entry("apertium-transfer.*", List.of("chunker", "transfer")),
            Map.entry("apertium-interchunk.*", List.of("interchunk")),
            Map.entry("apertium-postchunk.*", List.of("postchunk")),
            Map.entry(".*\\$1.*", List.of("dgen", "generador")),
            Map.entry("lt-proc.* -b.*", List.of("biltrans")),
            Map.entry("lt-proc.* -p.*", List.of("pgen")),
            Map.entry("(lt|hfst)-proc.* -g.*", List.of("morph")),
            Map.entry("(lt|hfst)-proc.*", List.of("morph", "anmor")),
            Map.entry("lsx-proc.*", List.of("autoseq")),
            Map.entry("rtx-proc.*", List.of("transfer")),
            Map.entry("apertium-anaphora.*", List.of("anaph")));

    private DebugModes() {}

    /** The mode cut short after a number of programs, with the generator showing what it failed on. */
    static Mode cut(String name, List<ProgramCall> programs, SourceLocation at) {
        List<ProgramCall> calls = new ArrayList<>(programs);
        ProgramCall last = calls.remove(calls.size() - 1);
        List<String> words = new ArrayList<>(last.words());
        words.replaceAll(word -> word.equals("$1") ? "-d" : word);
        // The other programs' trace flags write to standard error only.
        if (last.program().equals("cg-proc")) {
            words.add(1, "-t");
        }
        calls.add(ProgramCall.of(words));
        if (name.startsWith(UNTRIMMED)) {
            calls.replaceAll(call -> ProgramCall.of(call.words().stream()
                    .map(word -> word.replace(".automorf.", ".automorf-untrimmed."))
                    .toList()));
        }
        return new Mode(name, calls, false, at);
    }

    static List<String> suffixes(XmlElement program) {
        String own = program.attribute("debug-suff");
        if (own != null) {
            return List.of(own);
        }
        return SUFFIXES.stream()
                .filter(entry -> program.attribute("name", "").matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(List.of("NAMEME"));
    }
}
