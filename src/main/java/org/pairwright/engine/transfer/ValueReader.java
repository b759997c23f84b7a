package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Reads the values of one rule or macro. */
final class ValueReader {
    private final RuleScope scope;
    private final Level level;

    ValueReader(RuleScope scope) {
        this.scope = scope;
        level = scope.level();
    }

    Value read(XmlElement element) {
        SourceLocation at = element.at();
        return switch (element.name()) {
            case "lit" -> literal(element.attribute("v", ""), at);
            case "lit-tag" -> literal("<" + element.attribute("v", "").replace(".", "><") + ">", at);
            case "clip" -> clipOrLink(element);
            case "var" -> variable(element);
            case "b" -> new Value.Blank(at);
            case "concat" -> concat(element);
            case "case-of" -> new Value.CaseOf(clip(element, Side.TARGET), at);
            case "get-case-from" -> caseFrom(element);
            case "lu", "mlu" -> level == Level.INTERCHUNK ? misplaced(element) : word(element);
            case "chunk" -> level == Level.POSTCHUNK ? misplaced(element) : chunk(element);
            case "lu-count" -> level == Level.POSTCHUNK ? new Value.WordCount(at) : misplaced(element);
            default -> misplaced(element);
        };
    }

    List<Value> readAll(List<XmlElement> elements) {
        List<Value> values = new ArrayList<>(elements.size());
        for (XmlElement element : elements) {
            values.add(read(element));
        }
        return values;
    }

    /** One of the values that an element must have. */
    Value operand(XmlElement parent, List<XmlElement> children, int index) {
        return index < children.size()
                ? read(children.get(index))
                : scope.unusable(parent, "<" + parent.name() + "> lacks a value.", "Add one, such as <lit v=\"\"/>.");
    }

    Value.Concat concat(XmlElement parent) {
        return new Value.Concat(readAll(parent.children()), parent.at());
    }

    Value.Variable variable(XmlElement element) {
        return scope.names().variable(element.attribute("n", ""), element);
    }

    /** If the element names no side, Apertium takes the {@code unnamed} one. */
    Clip clip(XmlElement element, Side unnamed) {
        String name = element.attribute("part", "");
        ClipPart part = scope.names().part(name, element, element.is("clip") && !scope.inMacro());
        Side side = level == Level.TRANSFER ? side(element, unnamed) : Side.TARGET;
        Clip.Role role = switch (name) {
            case "lem", "lemh", "whole" -> side == Side.REFERENCE ? Clip.Role.PLAIN : Clip.Role.LEMMA;
            case "content" -> level == Level.INTERCHUNK ? Clip.Role.INNER_WORDS : Clip.Role.PLAIN;
            default -> Clip.Role.PLAIN;
        };
        boolean withQueue = !element.is("clip") || !"no".equals(element.attribute("queue"));
        return new Clip(scope.position(element), side, part, name, withQueue, role, element.at());
    }

    private Side side(XmlElement element, Side unnamed) {
        return switch (element.attribute("side", "")) {
            case "sl" -> Side.SOURCE;
            case "tl" -> Side.TARGET;
            case "ref" -> Side.REFERENCE;
            default -> {
                scope.findings()
                        .warn(
                                element,
                                "<" + element.name() + "> names no side.",
                                "Give it side=\"sl\" or side=\"tl\".");
                yield unnamed;
            }
        };
    }

    private Value clipOrLink(XmlElement element) {
        Clip clip = clip(element, Side.TARGET);
        String link = element.attribute("link-to", "");
        return link.isEmpty() || level != Level.TRANSFER ? clip : new Value.Link(clip, "<" + link + ">", element.at());
    }

    private Value caseFrom(XmlElement element) {
        Side side = level == Level.TRANSFER ? Side.SOURCE : Side.TARGET;
        Clip lemma = new Clip(
                scope.position(element), side, scope.names().lemma(), "lem", true, Clip.Role.PLAIN, element.at());
        return new Value.CaseFrom(lemma, operand(element, element.children(), 0), element.at());
    }

    private Value word(XmlElement element) {
        boolean joined = element.is("mlu");
        List<Value.Concat> members = new ArrayList<>();
        for (XmlElement member : joined ? element.children() : List.of(element)) {
            members.add(concat(member));
        }
        return new OutputUnit.Lexical(members, joined, element.at());
    }

    private Value chunk(XmlElement element) {
        if (level == Level.INTERCHUNK) {
            return new OutputUnit.Chunk(readAll(element.children()), element.at());
        }
        List<Value> pieces = new ArrayList<>(List.of(chunkName(element)));
        for (XmlElement child : element.children()) {
            if (child.is("tags")) {
                for (XmlElement tag : child.children("tag")) {
                    pieces.addAll(readAll(tag.children()));
                }
                pieces.add(literal("{", child.at()));
            } else {
                pieces.add(read(child));
            }
        }
        pieces.add(literal("}", element.at()));
        return new OutputUnit.Chunk(pieces, element.at());
    }

    private Value chunkName(XmlElement chunk) {
        String written = chunk.attribute("name", "");
        String variable = chunk.attribute("namefrom", "");
        if (written.isEmpty() && variable.isEmpty()) {
            return scope.unusable(chunk, "The chunk has no name.", "Give it name=\"...\" or namefrom=\"...\".");
        }
        Value name = written.isEmpty() ? scope.names().variable(variable, chunk) : literal(written, chunk.at());
        String model = chunk.attribute("case", "");
        return model.isEmpty() || scope.dialect().keepsCase()
                ? name
                : new Value.ChunkName(name, scope.names().variable(model, chunk), chunk.at());
    }

    private Value misplaced(XmlElement element) {
        return scope.unusable(
                element,
                "<" + element.name() + "> is not a value in " + LetterCase.lower(level.name()) + " rules.",
                "Use <clip>, <lit>, <lit-tag>, <var> or another value of this level.");
    }

    private static Value literal(String text, SourceLocation at) {
        return new Value.Literal(text.intern(), at);
    }
}
