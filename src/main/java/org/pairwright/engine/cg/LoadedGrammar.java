package org.pairwright.engine.cg;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.binary.CompiledGrammar;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.source.Compilation;
import org.pairwright.engine.cg.source.GrammarCompiler;
import org.pairwright.engine.cg.source.SyntaxTree;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** A grammar, with the names and places of its rules as the linguist wrote them. */
public final class LoadedGrammar {
    private static final int LONGEST_QUOTE = 160;
    private static final int LONGEST_COMPARED = 2000;

    private final Grammar grammar;
    /** What it was compiled from, as far as that is known. Only a trace asks. */
    private final Once<Optional<Compilation>> source;

    private final Map<Integer, RuleRef> refs = new ConcurrentHashMap<>();

    private LoadedGrammar(Grammar grammar, Supplier<Optional<Compilation>> source) {
        this.grammar = grammar;
        this.source = new Once<>(source);
    }

    /** Throws the errors of one that failed. */
    public static LoadedGrammar of(Compilation compilation) {
        return new LoadedGrammar(compilation.orThrow(), () -> Optional.of(compilation));
    }

    /** Reads what {@code cg-comp} wrote. */
    public static LoadedGrammar read(Path file) {
        Grammar grammar = CompiledGrammar.read(file);
        return new LoadedGrammar(grammar, () -> sourceBeside(grammar));
    }

    public Grammar grammar() {
        return grammar;
    }

    /** Rules are numbered through the whole grammar, so one that is included has a number of its own. */
    RuleRef ref(Rule rule) {
        return refs.computeIfAbsent(rule.number(), number -> {
            SourceLocation at = asWritten(rule).at();
            String label = quote(at, true).orElseGet(() -> Notation.of(rule, grammar, LONGEST_QUOTE));
            return new RuleRef(number + 1, at == null ? "line " + rule.line() + ": " + label : label, at);
        });
    }

    /** A test of the rule as it is written, or the same test if it exists only compiled. */
    ContextCondition asWritten(Rule rule, ContextCondition test) {
        int index = test.at() == null ? rule.tests().indexOf(test) : -1;
        return index < 0 ? test : asWritten(rule).tests().get(index);
    }

    /** The test in its parentheses. */
    String text(ContextCondition test) {
        return quote(test.at(), false)
                .map(text -> "(" + text + ")")
                .orElseGet(() -> Notation.of(test, grammar, LONGEST_QUOTE));
    }

    String target(Rule rule) {
        SourceLocation at = asWritten(rule).at();
        return tree(at).flatMap(tree ->
                        tree.ruleAt(requireNonNull(at)).map(written -> tree.quote(written.target(), LONGEST_QUOTE)))
                .orElseGet(() -> Notation.of(rule.target(), LONGEST_QUOTE));
    }

    private Optional<String> quote(@Nullable SourceLocation at, boolean isRule) {
        return tree(at).flatMap(tree -> (isRule ? tree.ruleAt(requireNonNull(at)) : tree.testAt(requireNonNull(at)))
                .map(written -> tree.quote(written, LONGEST_QUOTE)));
    }

    private Optional<SyntaxTree> tree(@Nullable SourceLocation at) {
        return at == null
                ? Optional.empty()
                : source.get().stream()
                        .flatMap(compilation -> compilation.files().stream())
                        .filter(tree -> tree.file().equals(at.file()))
                        .findFirst();
    }

    /** A compiled rule stands for the source's only if the two say the same. */
    private Rule asWritten(Rule rule) {
        if (rule.at() != null || source.get().isEmpty()) {
            return rule;
        }
        Grammar written = source.get().orElseThrow().orThrow();
        Rule other = written.rules().get(rule.number());
        return other.tests().size() == rule.tests().size()
                        && Notation.inFull(other, written, LONGEST_COMPARED)
                                .equals(Notation.inFull(rule, grammar, LONGEST_COMPARED))
                ? other
                : rule;
    }

    /** The source in the binary's folder that has the same kinds of rule on the same lines. */
    private static Optional<Compilation> sourceBeside(Grammar binary) {
        try (Stream<Path> files =
                Files.list(requireNonNull(binary.file().toAbsolutePath().getParent()))) {
            return files.filter(file -> file.toString().matches(".*\\.(rlx|cg3)") && Files.isRegularFile(file))
                    .sorted()
                    .map(LoadedGrammar::compiled)
                    .flatMap(Optional::stream)
                    .filter(source -> titles(source.orThrow()).equals(titles(binary)))
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static Optional<Compilation> compiled(Path source) {
        try {
            return Optional.of(GrammarCompiler.compile(
                            source, file -> TextFile.read(file).text(), ApertiumRelease.V3_9))
                    .filter(compilation -> compilation.grammar() != null);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static List<String> titles(Grammar grammar) {
        return grammar.rules().stream().map(Rule::title).toList();
    }
}
