package org.pairwright.engine.recursive.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.SourceLocation;

/** Resolves the names in a program's code. Threads share it. */
final class NameLinker {
    private final RecursiveProgram program;
    private final TextPool texts;
    private final Map<String, LinkedClip> clips = new HashMap<>();
    private final Map<String, ConditionList> lists = new HashMap<>();
    private final List<String> variables = new ArrayList<>();

    NameLinker(RecursiveProgram program, TextPool texts) {
        this.program = program;
        this.texts = texts;
        // These come first so that a lemma, which has no other parts, needs room for few answers.
        for (String name : List.of("lem", "lemh", "lemq")) {
            clip(name);
        }
    }

    Instruction link(Bytecode code, @Nullable SourceLocation at) {
        return new BytecodeDecoder(code, this, texts, program.outputs().size(), at).decode();
    }

    synchronized LinkedClip clip(String name) {
        LinkedClip clip = clips.get(name);
        if (clip == null) {
            ClipPart part = program.attributes().getOrDefault(name, RecursiveProgram.BUILT_IN.get(name));
            clip = LinkedClip.of(name, part == null ? BuiltInPart.NOTHING : part, clips.size());
            clips.put(name, clip);
        }
        return clip;
    }

    synchronized ConditionList list(String name) {
        ConditionList list = lists.get(name);
        List<String> members = program.lists().get(name);
        if (list == null && members != null) {
            list = ConditionList.of(members);
            lists.put(name, list);
        }
        return list == null ? ConditionList.EMPTY : list;
    }

    synchronized int variable(String name) {
        if (!variables.contains(name)) {
            variables.add(name);
        }
        return variables.indexOf(name);
    }

    synchronized String nameOfVariable(int number) {
        return variables.get(number);
    }

    PooledText firstValue(String variable) {
        return texts.of(program.variables().getOrDefault(variable, ""));
    }
}
