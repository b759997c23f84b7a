package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagReader;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.model.TagSet.Kind;
import org.pairwright.engine.cg.model.TagSet.Operator;
import org.pairwright.engine.cg.source.Syntax.SetExpression;
import org.pairwright.engine.cg.source.Syntax.Tags;
import org.pairwright.engine.cg.source.Syntax.Word;
import org.pairwright.source.SourceLocation;

/** Compiles definitions and expressions of sets, and keeps their names. */
final class SetCompiler {

    private static final Pattern MAGIC = Pattern.compile("_(TARGET|MARK|ATTACHTO|LEFT|RIGHT|ENCL|SAME_BASIC|C[1-9])_");

    /** A list also keeps its entries, and those marked with {@code ^}. */
    private record Definition(
            TagSet set, @Nullable SourceLocation at, List<List<Tag>> entries, List<List<Tag>> blockers) {}

    private final CompileMessages findings;
    private final Set<String> options;
    private final TagCompiler tags;
    private final SetPool pool;
    private final Map<String, Definition> byName = new HashMap<>(1 << 10);
    /** Names from {@code SET A = B}, which may be given again and hide any other definition. */
    private final Map<String, TagSet> aliases = new HashMap<>();

    SetCompiler(CompileMessages findings, Set<String> options) {
        this.findings = findings;
        this.options = options;
        tags = new TagCompiler(findings, options, this::named);
        pool = new SetPool(findings);
    }

    TagCompiler tags() {
        return tags;
    }

    SetPool pool() {
        return pool;
    }

    @Nullable
    TagSet defined(String name) {
        Definition definition = byName.get(name);
        return aliases.getOrDefault(name, definition == null ? null : definition.set);
    }

    boolean undefine(String name) {
        boolean wasAlias = aliases.remove(name) != null;
        return byName.remove(name) != null || wasAlias;
    }

    void defineBroken(Word name) {
        byName.putIfAbsent(name.text(), new Definition(pool.broken, null, List.of(), List.of()));
    }

    TagSet defineList(Word name, List<Tags> written, boolean appends) {
        List<List<Tag>> entries = new ArrayList<>(written.size());
        List<List<Tag>> blockers = new ArrayList<>(0);
        for (Tags entry : written) {
            add(tags.tags(entry), entry, entries, blockers);
        }
        entries = ListEntries.ofDefinition(entries);
        Definition old = appends ? byName.remove(name.text()) : null;
        if (appends && old == null) {
            findings.error(
                    name, "There is no set \"" + name.text() + "\" to add to.", "Define it first, with LIST and =.");
        }
        boolean ontoList = old != null && !(old.entries.isEmpty() && old.blockers.isEmpty());
        if (old != null && ontoList) {
            entries.addAll(old.entries);
            blockers.addAll(old.blockers);
        }
        boolean ontoSet = old != null && !ontoList;
        TagSet set = pool.list(ontoSet ? "" : name.text(), entries, blockers, name);
        if (old != null && ontoSet) {
            set = pool.combined(name.text(), Kind.COMBINED, List.of(old.set, set), List.of(Operator.OR), name);
        }
        define(
                name,
                new Definition(
                        set, findings.locate(name), ontoSet ? List.of() : entries, ontoSet ? List.of() : blockers));
        return set;
    }

    void defineSet(Word name, SetExpression value) {
        TagSet set = expression(name.text(), value);
        if (value.operators().isEmpty()) {
            aliases.put(name.text(), set);
        } else {
            define(name, new Definition(set, findings.locate(name), set.entries(), List.of()));
        }
    }

    private void define(Word name, Definition definition) {
        Definition old = byName.put(name.text(), definition);
        if (old != null && old.at != null && old.set != definition.set) {
            findings.error(
                    name,
                    "The set \"" + name.text() + "\" is already defined, at " + old.at.format() + ".",
                    "Rename one of them, or add to the first with LIST " + name.text() + " += ….");
        } else if (aliases.getOrDefault(name.text(), definition.set) != definition.set) {
            findings.warning(
                    name,
                    "An earlier SET " + name.text() + " stays in force, and this does nothing.",
                    "Remove or rename one of them.");
        }
    }

    /** A set that a rule or test matches against. */
    TagSet matched(SetExpression written) {
        if (!options.isEmpty() && options.contains("no-inline-sets")) {
            for (Syntax.Operand operand : written.operands()) {
                if (operand instanceof Tags inline && !inline.tags().get(0).is("*")) {
                    findings.error(
                            inline, "The option no-inline-sets forbids tags here.", "Define a set, and name it.");
                }
            }
        }
        return expression("", written);
    }

    /** A set whose tags a rule adds or takes away. */
    TagSet listed(SetExpression written) {
        TagSet set = expression("", written);
        if (set.kind() == Kind.COMBINED
                && !set.operators().stream().allMatch(Operator.OR::equals)
                && !pool.unifies(set)) {
            findings.error(
                    written, "This set does not list tags.", "Use tags in parentheses, a LIST, or a $$ or && set.");
        }
        return set;
    }

    private TagSet expression(String name, SetExpression written) {
        TagSet first = operand(written.operands().get(0));
        if (written.operators().isEmpty()) {
            return first;
        }
        List<TagSet> operands = new ArrayList<>(List.of(first));
        List<Operator> operators = new ArrayList<>();
        for (int i = 0; i < written.operators().size(); i++) {
            Word sign = written.operators().get(i);
            TagSet next = operand(written.operands().get(i + 1));
            char c = sign.text().charAt(0);
            if (c == '\\' || c == '∩' || c == '∆') {
                operands.add(reckon(operands.remove(operands.size() - 1), sign, next));
            } else {
                operators.add(
                        c == '+'
                                ? Operator.AND
                                : c == '-' ? Operator.EXCEPT : c == '^' ? Operator.FAIL_FAST : Operator.OR);
                operands.add(next);
            }
        }
        if (operators.isEmpty()) {
            return operands.get(0);
        }
        List<List<Tag>> entries = new ArrayList<>();
        List<List<Tag>> blockers = new ArrayList<>(0);
        for (int i = 0; i < operands.size(); i++) {
            List<List<Tag>> own = operands.get(i).entries();
            if (!ListEntries.isChain(own) || (i > 0 && operators.get(i - 1) != Operator.OR)) {
                return pool.combined(name, Kind.COMBINED, operands, operators, written);
            }
            add(own.size() == 1 ? own.get(0) : operands.get(i).tags(), written, entries, blockers);
        }
        if (operands.stream().anyMatch(operand -> operand.entries().size() > 1)) {
            findings.warning(
                    written,
                    "cg-comp runs a list's entries together here, as they all have the tag that is one of them.",
                    "Remove the longer entries.");
        }
        // Alternatives of one entry each become a list, which shows in how they unify.
        return pool.list(name, entries, blockers, written);
    }

    /** The operators that work on the entries themselves. */
    private TagSet reckon(TagSet left, Word sign, TagSet right) {
        Set<List<Tag>> first = entriesWithin(left, sign, new LinkedHashSet<>(), new BitSet());
        Set<List<Tag>> second = entriesWithin(right, sign, new LinkedHashSet<>(), new BitSet());
        List<List<Tag>> entries = new ArrayList<>();
        first.stream().filter(entry -> second.contains(entry) == sign.is("∩")).forEach(entries::add);
        second.stream().filter(entry -> sign.is("∆") && !first.contains(entry)).forEach(entries::add);
        return pool.list("", entries, List.of(), sign);
    }

    private Set<List<Tag>> entriesWithin(TagSet set, Word sign, Set<List<Tag>> entries, BitSet seen) {
        if (!seen.get(set.number())) {
            seen.set(set.number());
            if (set.entries().stream().anyMatch(entry -> entry.size() > 1)) {
                // What cg-comp makes of them depends on where its tags lie in memory.
                findings.unsupported(sign, "the operator " + sign.text() + " on sets with several tags in one entry");
            }
            entries.addAll(set.entries());
            set.operands().forEach(operand -> entriesWithin(operand, sign, entries, seen));
        }
        return entries;
    }

    private TagSet operand(Syntax.Operand operand) {
        return operand instanceof Tags inline
                ? pool.list("", List.of(tags.tags(inline)), List.of(), inline)
                : named((Word) operand);
    }

    private TagSet named(Word word) {
        String name = word.text();
        int prefix = ExpressionParser.prefixLength(name);
        if (prefix > 0) {
            TagSet inner = plainlyNamed(new Word(word.start() + prefix, word.end(), name.substring(prefix)));
            return pool.combined(
                    name, name.charAt(0) == '$' ? Kind.SAME_TAG : Kind.SAME_SUBSET, List.of(inner), List.of(), word);
        }
        return plainlyNamed(word);
    }

    private TagSet plainlyNamed(Word word) {
        String name = word.text();
        TagSet set = defined(name);
        if (set != null) {
            return set;
        }
        if (name.equals("_PAREN_")) {
            List<List<Tag>> both = List.of(List.of(magic("_LEFT_")), List.of(magic("_RIGHT_")));
            return pool.list(name, both, List.of(), word);
        }
        Tag tag = MAGIC.matcher(name).matches() ? magic(name) : tags.declared(name);
        if (tag != null) {
            return pool.list(name, List.of(List.of(tag)), List.of(), word);
        }
        String remedy = "Define it above with LIST or SET, or write (" + name + ") for the tag.";
        findings.error(
                word,
                "No set \"" + name + "\" is defined before this.",
                findings.didYouMean(
                        name,
                        () -> Stream.concat(byName.keySet().stream(), aliases.keySet().stream())
                                .toList(),
                        remedy));
        return pool.broken;
    }

    private Tag magic(String name) {
        return TagReader.read(name, findings.release());
    }

    private void add(List<Tag> entry, Syntax where, List<List<Tag>> entries, List<List<Tag>> blockers) {
        if (entry.size() > 1 || entry.get(0).kind() != Tag.Kind.FAIL_FAST) {
            entries.add(entry);
        } else {
            String text = where instanceof Tags written
                    ? written.tags().get(0).text()
                    : entry.get(0).text();
            blockers.add(List.of(TagReader.read(text.replaceFirst("^\\^+", ""), findings.release())));
        }
    }
}
