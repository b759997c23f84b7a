package org.pairwright.engine.recursive.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.source.XmlElement;

/** Writes the code for the statements and conditions of one action in XML. */
final class XmlActionCompiler {
    private static final Map<String, ComparisonOp> COMPARISONS = Map.of(
            "equal", ComparisonOp.EQUAL,
            "begins-with", ComparisonOp.PREFIX,
            "ends-with", ComparisonOp.SUFFIX,
            "contains-substring", ComparisonOp.SUBSTRING,
            "in", ComparisonOp.IN_LIST,
            "begins-with-list", ComparisonOp.PREFIX_IN_LIST,
            "ends-with-list", ComparisonOp.SUFFIX_IN_LIST);

    private final XmlCompiler file;
    private final CompilerState build;
    private final Assembler code;
    private final XmlValueCompiler values;

    /** The length is the pattern's, or -1 for an output action, which may name any position. */
    XmlActionCompiler(XmlCompiler file, XmlElement rule, int length, boolean hasOutputAction) {
        this.file = file;
        build = file.build;
        code = new Assembler(build, rule.at());
        values = new XmlValueCompiler(file, rule.at(), code, length, hasOutputAction);
    }

    Bytecode compile(List<XmlElement> asserts, XmlElement action) {
        List<XmlElement> conditions =
                asserts.stream().flatMap(each -> each.children().stream()).toList();
        if (!conditions.isEmpty()) {
            all(conditions, RtxOpcode.AND);
            code.markTest(asserts.get(0).at(), "<assert>");
            code.rejectUnless();
        }
        action.children().forEach(this::statement);
        return code.finish();
    }

    private void statement(XmlElement statement) {
        if (XmlCompiler.isIgnored(statement)) {
            return;
        }
        values.enter(statement);
        switch (statement.name()) {
            case "let", "modify-case" -> assign(statement);
            case "choose" -> choose(statement);
            case "call-macro" -> call(statement);
            case "reject-current-rule" -> code.op(RtxOpcode.REJECT);
            case "out" ->
                statement.children().forEach(child -> values.push(child).op(RtxOpcode.OUTPUT));
            case "append" -> {
                String name = values.variable(statement);
                code.text(name).op(RtxOpcode.GET_VARIABLE);
                statement.children().forEach(child -> values.push(child).op(RtxOpcode.CONCAT));
                code.text(name).op(RtxOpcode.SET_VARIABLE);
            }
            default -> values.misplaced(statement, "a statement, such as <let> or <out>");
        }
        build.leave();
    }

    private void assign(XmlElement statement) {
        if (!values.hasChildren(statement, 2)) {
            return;
        }
        XmlElement target = statement.children().get(0);
        XmlElement value = statement.children().get(1);
        boolean let = statement.is("let");
        if (target.is("clip") && !target.attribute("side", "tl").equals("tl")) {
            build.warn(target.at(), "Only the target side can be set, so that is what changes.", "Write side=\"tl\".");
        }
        if (!let) {
            values.push(target.is("clip") ? target.withAttribute("side", "tl") : target);
        }
        values.push(value);
        if (!let) {
            code.op(RtxOpcode.SET_CASE);
        }
        code.mark(statement.at());
        if (target.is("var")) {
            code.text(values.variable(target)).op(RtxOpcode.SET_VARIABLE);
        } else if (target.is("clip")) {
            IntArrayList empty = new IntArrayList();
            if (let && value.is("clip")) {
                int given = code.isEmpty().jump(RtxOpcode.JUMP_UNLESS);
                empty.add(code.op(RtxOpcode.DROP).jump(RtxOpcode.JUMP));
                code.land(given);
            }
            code.text(values.part(target)).number(values.position(target)).op(RtxOpcode.SET_CLIP);
            code.landAll(empty);
        } else {
            values.misplaced(target, "<var> or <clip>");
        }
    }

    private void choose(XmlElement choose) {
        List<XmlElement> clauses = file.only(choose, "when", "otherwise");
        IntArrayList done = new IntArrayList();
        for (int i = 0; i < clauses.size(); i++) {
            XmlElement clause = clauses.get(i);
            List<XmlElement> body = clause.children();
            if (clause.is("otherwise")) {
                if (i + 1 < clauses.size()) {
                    build.warn(clauses.get(i + 1).at(), "Nothing after <otherwise> is ever run.", "Move it up.");
                } else if (body.isEmpty()) {
                    build.warn(clause.at(), "This <otherwise> is empty.", "Remove it.");
                }
                body.forEach(this::statement);
                break;
            } else if (body.isEmpty() || !body.get(0).is("test")) {
                build.error(clause.at(), "<when> must begin with <test>.", "Add one, or move it up.");
            } else if (values.hasChildren(body.get(0), 1)) {
                test(body.get(0).children().get(0));
                int other = code.jump(RtxOpcode.JUMP_UNLESS);
                body.subList(1, body.size()).forEach(this::statement);
                if (i + 1 < clauses.size()
                        && !clauses.get(i + 1).children().stream().allMatch(XmlCompiler::isIgnored)) {
                    done.add(code.jump(RtxOpcode.JUMP));
                }
                code.land(other);
            }
        }
        code.landAll(done);
    }

    private void call(XmlElement call) {
        XmlElement macro = file.macros.get(file.known(call, "n", "macro", file.macros.keySet()));
        List<Integer> positions =
                file.only(call, "with-param").stream().map(values::position).toList();
        if (macro == null) {
            return;
        }
        String wanted = macro.attribute("npar", "");
        if (!wanted.matches("\\s*0*" + positions.size() + "\\s*")) {
            build.error(
                    call.at(),
                    "The macro takes " + wanted + " words, but is given " + positions.size() + ".",
                    "Give it one <with-param> for each.");
            return;
        }
        values.within(positions, () -> macro.children().forEach(this::statement));
    }

    private void all(List<XmlElement> conditions, char connective) {
        for (int i = 0; i < conditions.size(); i++) {
            test(conditions.get(i));
            if (i > 0) {
                code.op(connective);
            }
        }
    }

    private void test(XmlElement test) {
        values.enter(test);
        List<XmlElement> children = test.children();
        ComparisonOp comparison = COMPARISONS.get(test.name());
        if (test.is("not")) {
            if (values.hasChildren(test, 1)) {
                test(children.get(0));
                code.op(RtxOpcode.NOT);
            }
        } else if (test.is("and") || test.is("or")) {
            if (!children.isEmpty() || values.hasChildren(test, 2)) {
                all(children, test.is("and") ? RtxOpcode.AND : RtxOpcode.OR);
            }
        } else if (comparison == null) {
            values.misplaced(test, "a condition, such as <equal>");
        } else if (values.hasChildren(test, 2)) {
            values.push(children.get(0));
            if (!comparison.takesList()) {
                values.push(children.get(1));
            } else if (children.get(1).is("list")) {
                code.text(file.known(children.get(1), "n", "list", file.lists.keySet()));
            } else {
                values.misplaced(children.get(1), "<list>");
            }
            code.op(comparison.op(test.attribute("caseless", "").equals("yes")));
        }
        code.markTest(test.at(), "<" + test.name() + ">");
        build.leave();
    }
}
