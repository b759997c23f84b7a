package org.pairwright.pair.modes;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** The modes that {@code gendebug="yes"} adds: one that stops after each program, named by that program's suffix. */
final class DebugModes {
    /** Before a name, it asks for the untrimmed analyser. */
    static final String UNTRIMMED = "@";

    private DebugModes() {}

    /** The mode cut short after a number of programs, with the generator showing what it failed on. */
    static Mode cut(String name, List<ProgramCall> programs, SourceLocation at) {
        List<ProgramCall> calls = new ArrayList<>(programs);
        ProgramCall last = calls.remove(calls.size() - 1);
        List<String> words = new ArrayList<>(last.words());
        words.replaceAll(word -> word.equals("$1") ? "-d" : word);
        words.addAll(1, StageTypes.parse(last).type().debugFlags());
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
        String name = program.attribute("name", "").strip();
        if (name.contains("$1")) {
            return List.of("dgen", "generador");
        }
        StageCall call = StageTypes.parse(ProgramCall.of(List.of(name.split("\\s+", -1))));
        return call.type().toolNames(call).debugSuffixes();
    }
}
