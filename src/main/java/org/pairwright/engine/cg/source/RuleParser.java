package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.source.GrammarTokens.Role;
import org.pairwright.engine.cg.source.Syntax.ContextTest;
import org.pairwright.engine.cg.source.Syntax.Flag;
import org.pairwright.engine.cg.source.Syntax.RuleStatement;
import org.pairwright.engine.cg.source.Syntax.SetExpression;
import org.pairwright.engine.cg.source.Syntax.Word;

/** Parses a rule, from its keyword on. */
final class RuleParser {
    private static final Map<String, RuleType> TYPES = new HashMap<>();
    private static final Map<String, RuleFlag> FLAGS = new HashMap<>();
    private static final Set<RuleType> ADD_BESIDE =
            EnumSet.of(RuleType.ADD, RuleType.MAP, RuleType.SUBSTITUTE, RuleType.COPY);

    static {
        for (RuleType type : RuleType.values()) {
            TYPES.putIfAbsent(type.keyword(), type);
        }
        for (RuleFlag flag : RuleFlag.values()) {
            FLAGS.put(flag.name(), flag);
        }
    }

    private final Lexer in;
    private final ExpressionParser expressions;

    RuleParser(Lexer in, ExpressionParser expressions) {
        this.in = in;
        this.expressions = expressions;
    }

    static Set<String> keywords() {
        return Collections.unmodifiableSet(TYPES.keySet());
    }

    /** The keyword is in capitals. */
    static @Nullable RuleType typeOf(String keyword) {
        return TYPES.get(keyword);
    }

    RuleStatement rule(int start, @Nullable Word wordform, RuleType written, int depth) {
        Word keyword = in.wordAt(in.offset(), in.endOfLetters());
        Word name = keywordAndName(keyword);
        if (written == RuleType.EXTERNAL) {
            program();
        }
        List<Flag> flags = flags();
        SetExpression first = written.lists() > 0 ? expressions.set() : null;
        boolean copies = written == RuleType.COPY || written == RuleType.COPYCOHORT;
        SetExpression second = written.lists() > 1 || (copies && in.accept("EXCEPT")) ? expressions.set() : null;
        RuleType type = written;
        SetExpression children = null;
        if (written == RuleType.ADDCOHORT_AFTER) {
            type = side(RuleType.ADDCOHORT_BEFORE, written);
            children = children();
        } else if (ADD_BESIDE.contains(written) && sideAsFlag(flags)) {
            children = expressions.set();
        } else if (written == RuleType.COPYCOHORT) {
            sideAsFlag(flags);
            children = children();
        }
        in.accept("TARGET");
        SetExpression target = expressions.set();
        in.accept("IF");
        List<ContextTest> tests = expressions.tests();
        boolean hasDestination = true;
        if (type.links() || type == RuleType.COPYCOHORT) {
            direction(flags, type);
        } else if (type == RuleType.MOVE_AFTER) {
            type = side(RuleType.MOVE_BEFORE, type);
        } else if (type == RuleType.SWITCH || type == RuleType.MERGECOHORTS) {
            require("WITH", "WITH", "Say which other word the rule takes, as in WITH (1 Noun).");
        } else {
            hasDestination = false;
        }
        boolean takesChildren = (type.moves() && type != RuleType.SWITCH) || type == RuleType.COPYCOHORT;
        SetExpression destinationChildren = takesChildren ? children() : null;
        List<ContextTest> destination = hasDestination ? expressions.tests() : List.of();
        if (hasDestination && destination.isEmpty()) {
            throw in.expected("a test that finds the other word", "Add one, such as (1* Noun).");
        }
        List<RuleStatement> body = type == RuleType.WITH ? body(depth) : List.of();
        if (!in.accept(';')) {
            in.warn(in.lastEnd(), "The rule does not end in \";\".", "Add it, or mend what follows.");
        }
        boolean takenFirst = type == RuleType.SUBSTITUTE;
        return new RuleStatement(
                start,
                in.lastEnd(),
                wordform,
                keyword,
                type,
                name,
                flags,
                takenFirst ? second : first,
                takenFirst ? first : second,
                children,
                target,
                tests,
                destinationChildren,
                destination,
                body);
    }

    private @Nullable Word keywordAndName(Word keyword) {
        in.skip(keyword.end(), Role.KEYWORD);
        if (in.peek() != ':') {
            return null;
        }
        int colon = in.offset();
        int end = in.endOfWord(colon + 1, '(');
        in.skipPart(colon + 1, Role.PUNCTUATION);
        Word name = in.take(end, Role.LABEL);
        if (name.text().isEmpty()) {
            in.warn(colon, "The rule has a colon but no name.", "Write the name straight after the colon.");
            return null;
        }
        if (name.text().indexOf('#') >= 0) {
            throw in.fail(name.start(), "A rule's name cannot have \"#\" in it.", "Rename the rule.");
        }
        return name;
    }

    private void program() {
        if (!in.accept("ONCE")) {
            require("ALWAYS", "ONCE or ALWAYS", "Say how often the program is run.");
        }
        in.tag(' ');
    }

    List<Flag> flags() {
        List<Flag> flags = new ArrayList<>(0);
        while (Character.isLetter(in.peek())) {
            int end = in.endOfLetters();
            RuleFlag flag = FLAGS.get(in.letters());
            if (flag == RuleFlag.SUB && in.charAt(end) == ':') {
                end = in.endOfWord(end, '(');
            } else if (flag == null || flag == RuleFlag.SUB || !in.isKeyword(flag.name())) {
                break;
            }
            Word word = in.take(end, Role.FLAG);
            flags.add(new Flag(word, flag, flag == RuleFlag.WITHCHILD ? expressions.set() : null));
        }
        return flags;
    }

    private RuleType side(RuleType before, RuleType after) {
        if (in.accept("BEFORE")) {
            return before;
        }
        require("AFTER", "BEFORE or AFTER", "Say on which side the word goes.");
        return after;
    }

    private boolean sideAsFlag(List<Flag> flags) {
        return asFlag("BEFORE", RuleFlag.BEFORE, flags) || asFlag("AFTER", RuleFlag.AFTER, flags);
    }

    private boolean asFlag(String keyword, RuleFlag flag, List<Flag> flags) {
        return in.isKeyword(keyword)
                && flags.add(new Flag(in.take(in.offset() + keyword.length(), Role.KEYWORD), flag, null));
    }

    private void direction(List<Flag> flags, RuleType type) {
        if (!asFlag("FROM", RuleFlag.REVERSE, flags)) {
            require("TO", "TO or FROM", "Say which other word the rule takes, as in TO (1* Noun).");
            if (type == RuleType.COPYCOHORT) {
                sideAsFlag(flags);
            }
        }
    }

    private @Nullable SetExpression children() {
        return !in.accept("NOCHILD") && in.accept("WITHCHILD") ? expressions.set() : null;
    }

    private List<RuleStatement> body(int depth) {
        if (depth >= Grammar.DEEPEST || !in.accept('{')) {
            throw in.expected("\"{\"", "Put the rules of WITH in braces, no more than " + Grammar.DEEPEST + " deep.");
        }
        List<RuleStatement> body = new ArrayList<>();
        do {
            RuleType type = typeOf(in.letters());
            if (type == null) {
                throw in.expected(
                        "a rule", "Only rules without a word form can stand within WITH. Close it with \"}\".");
            }
            body.add(rule(in.offset(), null, type, depth + 1));
        } while (!in.accept('}'));
        return body;
    }

    private void require(String keyword, String what, String remedy) {
        if (!in.accept(keyword)) {
            throw in.expected(what, remedy);
        }
    }
}
