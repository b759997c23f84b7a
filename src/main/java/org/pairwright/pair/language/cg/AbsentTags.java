package org.pairwright.pair.language.cg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagReader;
import org.pairwright.engine.cg.source.Syntax;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.StageInput;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;
import org.pairwright.source.Quantity;
import org.pairwright.source.Repair;

/** Finds the tags, lemmas and combinations that a grammar looks for, and that no reading can have. */
final class AbsentTags {
    private static final Set<String> BUILT_IN = Set.of(">>>", "<<<");

    private static final String OPERATOR = "(?i:OR)|[-+|^\\\\∩∆]";

    private final StageInput input;
    private final ApertiumRelease release;
    private final Set<String> toldInSets = new HashSet<>();
    private final Set<String> setNames = new HashSet<>();
    private final Map<String, Boolean> absent = new HashMap<>();
    private final List<Diagnostic> found = new ArrayList<>();

    /** The input includes what the grammar itself adds. */
    AbsentTags(StageInput input, ApertiumRelease release) {
        this.input = input;
        this.release = release;
    }

    /** Each rule, and each set that is used, gets one warning at most. Of the sets that share a slip, only the first does. */
    List<Diagnostic> in(List<GrammarIndex> files) {
        Set<String> used = files.stream()
                .flatMap(GrammarIndex::mentions)
                .filter(name -> !name.defines())
                .map(Mention::name)
                .collect(Collectors.toSet());
        Set<String> added = files.stream()
                .flatMap(file -> file.statements(Syntax.RuleStatement.class))
                .flatMap(GrammarIndex::withBody)
                .flatMap(rule -> Stream.of(rule.tags(), rule.otherTags()))
                .filter(Objects::nonNull)
                .flatMap(set -> set.operands().stream())
                .flatMap(operand -> operand instanceof Syntax.Word name ? Stream.of(name.text()) : Stream.empty())
                .collect(Collectors.toSet());
        used.removeAll(added);
        files.stream().flatMap(GrammarIndex::definitions).forEach(name -> setNames.add(name.name()));
        for (GrammarIndex file : files) {
            for (Syntax.Statement statement : file.tree().statements()) {
                Progress.stopIfCancelled();
                if (statement instanceof Syntax.ListDefinition list
                        && used.contains(list.name().text())) {
                    check(list.entries(), list.name().text(), file);
                } else if (statement instanceof Syntax.SetDefinition set
                        && used.contains(set.name().text())) {
                    check(inline(Stream.of(set.value())), set.name().text(), file);
                } else if (statement instanceof Syntax.TemplateDefinition template) {
                    check(inline(setsOf(template.test())), "", file);
                } else if (statement instanceof Syntax.RuleStatement outer) {
                    GrammarIndex.withBody(outer)
                            .forEach(rule -> check(
                                    inline(Stream.concat(
                                            Stream.of(rule.target()),
                                            Stream.concat(rule.tests().stream(), rule.destination().stream())
                                                    .flatMap(AbsentTags::setsOf))),
                                    "",
                                    file));
                }
            }
        }
        return found;
    }

    private static Stream<Syntax.SetExpression> setsOf(Syntax.ContextTest test) {
        return Stream.of(
                        Stream.ofNullable(test.target()),
                        test.sequence().stream(),
                        Stream.ofNullable(test.carefulBarrier()),
                        Stream.ofNullable(test.barrier()),
                        Stream.concat(test.alternatives().stream(), Stream.ofNullable(test.link()))
                                .flatMap(AbsentTags::setsOf))
                .flatMap(Function.identity());
    }

    private static List<Syntax.Tags> inline(Stream<Syntax.SetExpression> sets) {
        return sets.flatMap(set -> set.operands().stream())
                .filter(Syntax.Tags.class::isInstance)
                .map(Syntax.Tags.class::cast)
                .toList();
    }

    /** The owner is the name of the set that they define, if any. */
    private void check(List<Syntax.Tags> entries, String owner, GrammarIndex file) {
        List<Syntax.Word> missing = entries.stream()
                .flatMap(entry -> entry.tags().stream())
                .filter(word -> absent.computeIfAbsent(word.text(), this::isAbsent))
                .filter(word -> owner.isEmpty() || toldInSets.add(word.text()))
                .toList();
        if (missing.isEmpty()) {
            entries.stream()
                    .filter(entry -> entry.tags().size() > 1)
                    .flatMap(entry -> clash(entry, file).stream())
                    .findFirst()
                    .ifPresent(found::add);
            return;
        }
        String first = missing.get(0).text();
        Set<String> names =
                missing.stream().map(Syntax.Word::text).collect(Collectors.toCollection(LinkedHashSet::new));
        long lemmas = names.stream().filter(Tag::isBaseform).count();
        String noun = lemmas == 0 ? "tag" : lemmas == names.size() ? "lemma" : "tags and lemma";
        String problem = StageInput.absence(noun + (names.size() > 1 ? "s " : " ") + Quantity.listed(names));
        found.add(advised(
                Diagnostic.warning(
                        file.locate(missing.get(0).start()),
                        problem,
                        "Correct the spelling, or remove what is not needed."),
                first,
                owner));
    }

    private boolean isAbsent(String written) {
        Tag tag = TagReader.read(written, release);
        String text = tag.text();
        // The compiler tells of operators and templates, and the rest are the marks of dependencies and relations.
        if (!tag.isPlain()
                || BUILT_IN.contains(text)
                || text.startsWith("\"<")
                || text.matches(OPERATOR + "|\"|(#|R:|ID:|T:).*")) {
            return false;
        }
        return Tag.isBaseform(text) ? !input.hasLemma(text.substring(1, text.length() - 1)) : !input.hasTag(text);
    }

    private Diagnostic advised(Diagnostic plain, String written, String owner) {
        if (Tag.isBaseform(written)) {
            String form = written.substring(1, written.length() - 1);
            List<String> lemmas = input.lemmasOf(form);
            return lemmas.isEmpty()
                    ? plain
                    : changing(
                                    plain,
                                    written,
                                    "\"<" + form + ">\"",
                                    written + " is a form of \"" + lemmas.get(0) + "\". Write that lemma, or \"<" + form
                                            + ">\" for the form.")
                            .with(new Repair.ChangeText(
                                    "Change to \"" + lemmas.get(0) + "\"", written, "\"" + lemmas.get(0) + "\""));
        }
        String apart = written.replaceAll("[<>.,]+", " ").strip();
        if (!apart.equals(written) && Stream.of(apart.split(" ", 0)).allMatch(input::hasTag)) {
            Diagnostic told = new Diagnostic(
                    plain.severity(),
                    plain.at(),
                    plain.problem(),
                    "A grammar writes tags bare and apart, as in (" + apart + ").");
            return apart.contains(" ") ? told : changing(plain, written, apart, told.remedy());
        }
        if (setNames.contains(written) && !written.equals(owner)) {
            return Diagnostic.warning(
                            plain.at(),
                            plain.problem(),
                            "The set of that name stands without parentheses, and in a SET but not in a LIST.")
                    .with(new Repair.ChangeText("Use the set", "(" + written + ")", written));
        } else if (written.startsWith("+")) {
            return Diagnostic.warning(
                    plain.at(),
                    plain.problem(),
                    "The parts of a joined word are sub-readings. Reach them with /1 in a test, or SUB:1.");
        }
        Diagnostic respelt =
                plain.suggesting(written, input.tagNear(written).stream().toList());
        return respelt.equals(plain) && input.lemmasOf(written).contains(written)
                ? changing(plain, written, "\"" + written + "\"", "A lemma stands in quotes: \"" + written + "\".")
                : respelt;
    }

    private static Diagnostic changing(Diagnostic plain, String wrong, String right, String remedy) {
        return Diagnostic.warning(plain.at(), plain.problem(), remedy)
                .with(new Repair.ChangeText("Change to " + right, wrong, right));
    }

    private Optional<Diagnostic> clash(Syntax.Tags entry, GrammarIndex file) {
        List<String> tags = entry.tags().stream()
                .map(word -> TagReader.read(word.text(), release))
                .filter(tag -> tag.isPlain() && !BUILT_IN.contains(tag.text()))
                .map(Tag::text)
                .distinct()
                .toList();
        if (tags.stream().anyMatch(tag -> tag.matches(OPERATOR))) {
            return Optional.empty();
        }
        for (int i = 0; i < tags.size(); i++) {
            for (String other : tags.subList(i + 1, tags.size())) {
                if (exclude(tags.get(i), other)) {
                    return Optional.of(Diagnostic.warning(
                            file.locate(entry.start()),
                            "No reading has both " + tags.get(i) + " and " + other
                                    + ", so these parentheses match nothing.",
                            "Correct one of them. If either will do, give each its own parentheses."));
                }
            }
        }
        return Optional.empty();
    }

    private boolean exclude(String tag, String other) {
        if (tag.startsWith("\"") || other.startsWith("\"")) {
            return (Tag.isWordform(tag) && Tag.isWordform(other)) || (Tag.isBaseform(tag) && Tag.isBaseform(other));
        }
        return input.hasTag(tag) && input.hasTag(other) && !input.mayJoin(tag, other);
    }
}
