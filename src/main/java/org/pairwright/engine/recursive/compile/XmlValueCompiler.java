package org.pairwright.engine.recursive.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Writes the code for the texts, words and chunks of one action in XML. */
final class XmlValueCompiler {
    private final XmlCompiler file;
    private final CompilerState build;
    private final SourceLocation rule;
    private final Assembler code;
    private final int length;
    private final boolean hasOutputAction;

    /** Inside a macro, the rule's position for each of its own. */
    private @Nullable List<Integer> parameters;

    XmlValueCompiler(XmlCompiler file, SourceLocation rule, Assembler code, int length, boolean hasOutputAction) {
        this.file = file;
        this.rule = rule;
        this.code = code;
        this.length = length;
        this.hasOutputAction = hasOutputAction;
        build = file.build;
    }

    void within(List<Integer> positions, Runnable macro) {
        List<Integer> outer = parameters;
        parameters = positions;
        macro.run();
        parameters = outer;
    }

    void enter(XmlElement element) {
        build.enter(rule);
        code.mark(element.at());
    }

    Assembler push(XmlElement value) {
        enter(value);
        switch (value.name()) {
            case "lit" -> code.text(file.required(value, "v"));
            case "lit-tag" -> code.text(ValueCompiler.tag(file.required(value, "v")));
            case "var" -> code.text(variable(value)).op(RtxOpcode.GET_VARIABLE);
            case "b" ->
                code.number(value.attribute("pos", "").isEmpty() ? 0 : position(value))
                        .op(RtxOpcode.BLANK);
            case "lu-count" -> code.op(RtxOpcode.COUNT);
            case "clip" -> link(value);
            case "case-of" -> clip(value).op(RtxOpcode.GET_CASE);
            case "get-case-from" -> {
                if (hasChildren(value, 1)) {
                    push(value.children().get(0))
                            .input(position(value))
                            .text("lem")
                            .op(RtxOpcode.SOURCE_CLIP)
                            .op(RtxOpcode.SET_CASE);
                }
            }
            case "concat" -> concat(value.children());
            case "lu" -> word(value);
            case "mlu" -> multiword(value);
            case "chunk" -> chunk(value);
            default -> misplaced(value, "a value, such as <clip> or <lit>");
        }
        build.leave();
        return code;
    }

    private void concat(List<XmlElement> pieces) {
        if (pieces.isEmpty()) {
            code.text("");
        }
        for (int i = 0; i < pieces.size(); i++) {
            push(pieces.get(i));
            if (i > 0) {
                code.op(RtxOpcode.CONCAT);
            }
        }
    }

    private Assembler clip(XmlElement clip) {
        String side = clip.attribute("side", "tl");
        if (!List.of("sl", "tl", "ref").contains(side)) {
            build.warn(clip.at(), "\"" + side + "\" is no side, so tl is read.", "Write sl, tl or ref.");
        }
        return code.input(position(clip))
                .text(part(clip))
                .op(
                        side.equals("sl")
                                ? RtxOpcode.SOURCE_CLIP
                                : side.equals("ref") ? RtxOpcode.REFERENCE_CLIP : RtxOpcode.TARGET_CLIP);
    }

    private void link(XmlElement clip) {
        clip(clip);
        String tag = ValueCompiler.tag(clip.attribute("link-to", ""));
        if (!tag.isEmpty()) {
            int absent = code.isEmpty().jump(RtxOpcode.JUMP_IF);
            code.op(RtxOpcode.DROP).text(tag).land(absent);
        }
    }

    private void word(XmlElement word) {
        code.op(RtxOpcode.NODE);
        List<Integer> carried = new ArrayList<>();
        for (XmlElement piece : word.children()) {
            String part = piece.is("clip") ? piece.attribute("part", "") : "";
            boolean contents = part.equals("content") || part.equals("chcontent");
            if (!contents) {
                push(piece).op(RtxOpcode.APPEND_TARGET);
            }
            if (contents || part.equals("whole")) {
                carried.add(position(piece));
            }
        }
        carried.forEach(position -> code.input(position).op(RtxOpcode.ADD_CHILDREN));
    }

    private void multiword(XmlElement multiword) {
        code.op(RtxOpcode.NODE);
        List<XmlElement> words = multiword.children();
        for (int i = 0; i < words.size(); i++) {
            if (i > 0) {
                code.op(RtxOpcode.JOINER).op(RtxOpcode.ADD_CHILD);
            }
            if (words.get(i).is("lu")) {
                push(words.get(i)).op(RtxOpcode.ADD_CHILD);
            } else {
                misplaced(words.get(i), "<lu>");
            }
        }
    }

    private void chunk(XmlElement chunk) {
        code.op(RtxOpcode.NODE);
        for (XmlElement side : file.only(chunk, "source", "target", "reference", "contents")) {
            char op = switch (side.name()) {
                case "source" -> RtxOpcode.APPEND_SOURCE;
                case "target" -> RtxOpcode.APPEND_TARGET;
                case "reference" -> RtxOpcode.APPEND_REFERENCE;
                default -> RtxOpcode.ADD_CHILD;
            };
            side.children().forEach(piece -> push(piece).op(op));
        }
        if (hasOutputAction) {
            code.op(RtxOpcode.BROKEN).op(RtxOpcode.BROKEN).op(RtxOpcode.SET_RULE);
        }
    }

    String variable(XmlElement element) {
        return file.known(element, "n", "variable", file.variables.keySet());
    }

    String part(XmlElement clip) {
        String name = clip.attribute("part", "");
        return RecursiveProgram.BUILT_IN.containsKey(name)
                ? name
                : file.known(clip, "part", "attribute", file.attributes.keySet());
    }

    int position(XmlElement element) {
        String written = file.required(element, "pos");
        int position = written.matches("\\d{1,4}") ? Integer.parseInt(written) : -1;
        int most = parameters != null ? parameters.size() : length;
        if (most < 0 ? position >= 0 : position > 0 && position <= most) {
            return parameters != null ? parameters.get(position - 1) : position;
        }
        build.error(
                element.at(),
                "There is no position \"" + written + "\" here.",
                most > 0 ? "Write a number from 1 to " + most + "." : "Write a word's number.");
        return 1;
    }

    boolean hasChildren(XmlElement element, int count) {
        boolean right = element.children().size() == count;
        if (!right) {
            build.error(
                    element.at(),
                    "<" + element.name() + "> takes " + (count == 1 ? "one element" : "two elements") + ", and has "
                            + element.children().size() + ".",
                    "Add what is missing, or remove what is too much.");
        }
        return right;
    }

    void misplaced(XmlElement element, String wanted) {
        build.error(element.at(), "<" + element.name() + "> cannot stand here.", "Write " + wanted + ".");
    }
}
