package org.pairwright.engine.cg.source;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.source.Syntax.Flag;
import org.pairwright.engine.cg.source.Syntax.Statement;
import org.pairwright.engine.cg.source.Syntax.Tags;
import org.pairwright.engine.cg.source.Syntax.Word;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Does what {@code cg-comp} does, and reports what it reports. */
public final class GrammarCompiler {
    private static final int MOST_INCLUDES = 200;
    private static final List<String> OPTIONS = List.of(
            "safe-setparent",
            "addcohort-attach",
            "no-inline-sets",
            "no-inline-templates",
            "strict-wordforms",
            "strict-baseforms",
            "strict-secondary",
            "strict-regex",
            "strict-icase",
            "self-no-barrier");

    private final Function<Path, String> texts;
    private final CompileMessages findings;
    private final Set<String> options = new HashSet<>();
    private final SetCompiler sets;
    private final ContextCompiler contexts;
    private final GrammarRuleCompiler rules;
    private final Map<Path, SyntaxTree> files = new LinkedHashMap<>();
    private final Set<Path> open = new HashSet<>();
    private final Set<String> anchors = new HashSet<>(List.of("START"));
    private final Map<String, String> parentheses = new HashMap<>();
    private final Set<String> staticNames = new HashSet<>();
    private final Map<String, TagSet> delimiters = new HashMap<>();
    private @Nullable Character mappingPrefix;
    private boolean leftToRight;
    private int includes;
    private int section = Rule.BEFORE_SECTIONS;
    private int sections;
    private List<Flag> sectionFlags = List.of();

    /** Where a rule stood when it was compiled, with the sets that it was the first to make. */
    private record Placed(int rule, List<Flag> sectionFlags, int firstSet, int endOfSets) {}

    private final Map<SourceLocation, Placed> placed = new HashMap<>();
    /** How many rules came before the last statement that gave each name a meaning, and before the last setting. */
    private final Map<String, Integer> namedAfter = new HashMap<>();

    private int setUpAfter;

    GrammarCompiler(SyntaxTree source, Function<Path, String> texts, ApertiumRelease release) {
        this.texts = texts;
        findings = new CompileMessages(source, release);
        sets = new SetCompiler(findings, options);
        contexts = new ContextCompiler(findings, options, sets);
        rules = new GrammarRuleCompiler(findings, options, sets, contexts);
    }

    /** The function gives a file's text or its unsaved draft, and throws an {@link InputException} if it cannot. */
    public static Compilation compile(Path file, Function<Path, String> texts, ApertiumRelease release) {
        return compile(SyntaxTree.parse(file, texts.apply(file)), texts, release);
    }

    /** For a source that has been parsed already. The texts are those of what it includes. */
    public static Compilation compile(SyntaxTree source, Function<Path, String> texts, ApertiumRelease release) {
        return new GrammarCompiler(source, texts, release).compile(source);
    }

    Compilation compile(SyntaxTree source) {
        Grammar grammar = null;
        try {
            read(source, false);
            grammar = finish(source);
        } catch (InputException e) {
            e.diagnostics().forEach(findings::add);
        }
        return result(grammar, List.of());
    }

    /**
     * Compiles one rule again, after a compilation without errors. Null if the rule's place among the definitions could
     * matter. All but that rule stands in the edited file where it stood before.
     */
    @Nullable
    Compilation replace(SyntaxTree edited, Syntax.RuleStatement written) {
        Placed place = placed.get(edited.locate(written.start()));
        int firstLine = edited.locate(written.start()).line();
        int lastLine = edited.locate(written.end()).line();
        if (place == null
                || includes >= files.size()
                || setUpAfter > place.rule
                || !findings.hasRoom()
                || !findings.unsupported().isEmpty()
                || !sets.pool().standIns.get(place.firstSet, place.endOfSets).isEmpty()
                || findings.diagnostics().stream()
                        .map(found -> requireNonNull(found.at()))
                        .anyMatch(at ->
                                at.file().equals(edited.file()) && at.line() >= firstLine && at.line() <= lastLine)
                || !namesOnlyEarlierSets(edited, written, place.rule)) {
            return null;
        }
        int found = findings.diagnostics().size();
        int stoodIn = sets.pool().timesStoodIn;
        findings.enter(edited);
        Rule rule = rules.replacement(rules.rules().get(place.rule), written, place.sectionFlags);
        List<Diagnostic> own = findings.takeBack(found);
        if (stoodIn != sets.pool().timesStoodIn || !findings.unsupported().isEmpty() || rule.type() == RuleType.JUMP) {
            return null;
        }
        SyntaxTree oldFile = requireNonNull(files.put(edited.file(), edited));
        Rule oldRule = rules.rules().set(place.rule, rule);
        Compilation result = result(own.stream().anyMatch(Diagnostic::isError) ? null : finish(files().get(0)), own);
        // What it has said is not kept, so the next edit is compared with the text before this one.
        if (!own.isEmpty()) {
            files.put(edited.file(), oldFile);
            rules.rules().set(place.rule, oldRule);
        }
        return result;
    }

    List<SyntaxTree> files() {
        return List.copyOf(files.values());
    }

    /** A variable string names sets too, in braces. */
    private boolean namesOnlyEarlierSets(SyntaxTree file, Syntax.RuleStatement written, int rule) {
        GrammarTokens tokens = file.tokens();
        for (int i = tokens.firstEndingAfter(written.start());
                i < tokens.size() && tokens.start(i) < written.end();
                i++) {
            String text = file.text().substring(tokens.start(i), tokens.end(i));
            GrammarTokens.Role role = tokens.role(i);
            if (role == GrammarTokens.Role.TEMPLATE_USE
                    || (role == GrammarTokens.Role.TAG && text.contains("{"))
                    || (role == GrammarTokens.Role.SET_USE && namedAfter.getOrDefault(text, 0) > rule)) {
                return false;
            }
        }
        return true;
    }

    private Compilation result(@Nullable Grammar grammar, List<Diagnostic> further) {
        List<Path> order = List.copyOf(files.keySet());
        List<Diagnostic> diagnostics = Stream.concat(findings.diagnostics().stream(), further.stream())
                .distinct()
                .sorted(Comparator.comparing(
                        (Diagnostic found) -> requireNonNull(found.at()),
                        Comparator.comparingInt((SourceLocation at) -> order.indexOf(at.file()))
                                .thenComparing(SourceLocation.ORDER)))
                .toList();
        return new Compilation(grammar, diagnostics, files());
    }

    private @Nullable Grammar finish(SyntaxTree source) {
        List<ContextCondition> templates = contexts.templates();
        List<Rule> jumps = rules.rules().stream()
                .filter(rule -> rule.type() == RuleType.JUMP)
                .toList();
        if (!jumps.isEmpty()) {
            rules.rules().forEach(rule -> anchors.add(rule.name()));
            anchors.add("END");
        }
        for (Rule rule : jumps) {
            List<Tag> names = requireNonNull(rule.tags()).tags();
            if (!names.isEmpty()
                    && names.get(0).isPlain()
                    && !anchors.contains(names.get(0).text())) {
                String name = names.get(0).text();
                String remedy = findings.didYouMean(name, () -> anchors, "Mark the place with ANCHOR " + name + " ;.");
                findings.add(Diagnostic.error(rule.at(), "There is no anchor \"" + name + "\".", remedy));
            }
        }
        if (source.text().isEmpty()) {
            findings.add(Diagnostic.error(
                    source.locate(0), "The grammar is empty.", "Begin it with DELIMITERS = \"<.>\" ;."));
        }
        Map<String, TagSet> staticSets = new HashMap<>();
        staticNames.forEach(name -> staticSets.computeIfAbsent(name, sets::defined));
        Grammar.Settings settings = new Grammar.Settings(
                mappingPrefix == null ? '@' : mappingPrefix,
                leftToRight,
                delimiters.get("DELIMITERS"),
                delimiters.get("SOFT-DELIMITERS"),
                parentheses,
                options.contains("addcohort-attach"));
        return findings.hasErrors()
                ? null
                : new Grammar(
                                source.file(),
                                settings,
                                sets.pool().all(),
                                templates,
                                rules.rules(),
                                staticSets,
                                findings.unsupported())
                        .checked();
    }

    private void read(SyntaxTree file, boolean setsOnly) {
        files.put(file.file(), file);
        open.add(file.file().normalize());
        file.diagnostics().forEach(findings::add);
        for (Statement statement : file.statements()) {
            findings.enter(file);
            if (statement instanceof Syntax.RuleStatement rule) {
                if (!setsOnly) {
                    int firstSet = sets.pool().all().size();
                    Rule made = rules.add(rule, section, sectionFlags);
                    placed.put(
                            requireNonNull(made.at()),
                            new Placed(
                                    made.number(),
                                    sectionFlags,
                                    firstSet,
                                    sets.pool().all().size()));
                }
            } else if (statement instanceof Syntax.ListDefinition list) {
                sets.defineList(list.name(), list.entries(), list.appends());
                namedAfter.put(list.name().text(), rules.rules().size());
            } else if (statement instanceof Syntax.SetDefinition set) {
                sets.defineSet(set.name(), set.value());
                namedAfter.put(set.name().text(), rules.rules().size());
            } else if (statement instanceof Syntax.TemplateDefinition template) {
                contexts.define(template.name(), template.test());
            } else if (statement instanceof Syntax.Setting setting) {
                setting(setting);
                setUpAfter = rules.rules().size();
            } else if (statement instanceof Syntax.Heading heading && !setsOnly) {
                heading(heading);
            } else if (statement instanceof Syntax.Include include) {
                include(include.file(), setsOnly || include.setsOnly());
            } else if (statement instanceof Syntax.Broken broken && broken.name() != null) {
                sets.defineBroken(broken.name());
                contexts.defineBroken(broken.name());
            }
        }
        open.remove(file.file().normalize());
    }

    private void include(Word name, boolean setsOnly) {
        if (name.text().matches(".*[~$*].*")) {
            findings.unsupported(name, "an INCLUDE whose name the shell must expand");
        }
        SyntaxTree included;
        try {
            Path file = findings.file().file().resolveSibling(name.text()).normalize();
            if (open.contains(file) || ++includes > MOST_INCLUDES) {
                String problem = open.contains(file)
                        ? "The file includes itself."
                        : "There are more than " + MOST_INCLUDES + " includes.";
                findings.error(name, problem, "Remove this INCLUDE.");
                return;
            }
            included = files.containsKey(file) ? files.get(file) : SyntaxTree.parse(file, texts.apply(file));
        } catch (InvalidPathException e) {
            InputException.badName(findings.locate(name), e).diagnostics().forEach(findings::add);
            return;
        } catch (InputException e) {
            for (Diagnostic cause : e.diagnostics()) {
                if (cause.at() != null && cause.at().line() > 0) {
                    findings.add(cause);
                } else {
                    findings.error(name, "Cannot include " + name.text() + ". " + cause.problem(), cause.remedy());
                }
            }
            return;
        }
        read(included, setsOnly);
    }

    private void heading(Syntax.Heading heading) {
        section = switch (heading.keyword().text().toUpperCase(Locale.ROOT)) {
            case "SECTION", "CONSTRAINTS" -> sections++;
            case "AFTER-SECTIONS" -> Rule.AFTER_SECTIONS;
            case "NULL-SECTION" -> Rule.NULL_SECTION;
            case "ANCHOR" -> section;
            default -> Rule.BEFORE_SECTIONS;
        };
        rules.check(heading.flags());
        // A bare heading leaves the options of the section before it in force.
        if (heading.end() > heading.keyword().end() && !heading.keyword().is("ANCHOR")) {
            sectionFlags = heading.flags();
        }
        Word name = heading.name();
        if (name != null && !anchors.add(name.text())) {
            findings.error(
                    name, "There is already an anchor or section \"" + name.text() + "\".", "Rename one of them.");
        }
    }

    private void setting(Syntax.Setting setting) {
        String keyword = setting.keyword().text().toUpperCase(Locale.ROOT);
        if (keyword.endsWith("DELIMITERS")) {
            delimiters(keyword, setting);
        } else if (keyword.startsWith("CMDARGS")) {
            // cg-proc pays no heed to them.
            findings.needs(ApertiumRelease.V3_9, setting, keyword);
        } else {
            setting.values().forEach(value -> value(keyword, value));
        }
    }

    private void delimiters(String keyword, Syntax.Setting setting) {
        if (delimiters.containsKey(keyword)) {
            findings.error(setting, keyword + " are already given.", "Put them all in one list.");
            return;
        }
        Word name = new Word(setting.start(), setting.keyword().end(), "_S_" + keyword.replace('-', '_') + "_");
        TagSet set = sets.defineList(name, setting.values(), false);
        delimiters.put(keyword, set);
        if (keyword.startsWith("TEXT") && set.tags().stream().anyMatch(tag -> tag.regex() == null)) {
            findings.error(setting, "TEXT-DELIMITERS must be regular expressions.", "Write each as /…/r.");
        }
    }

    private void value(String keyword, Tags value) {
        Word word = value.tags().get(0);
        String text = word.text();
        switch (keyword) {
            case "LIST-TAGS", "STRICT-TAGS" ->
                value.tags().forEach(tag -> sets.tags().declare(tag, keyword.startsWith("S")));
            case "STATIC-SETS" -> staticNames.add(text);
            case "UNDEF-SETS" -> {
                if (!sets.undefine(text)) {
                    findings.warning(word, "No set \"" + text + "\" is defined before this.", "Remove the name.");
                }
            }
            case "PARENTHESES" -> {
                List<Tag> pair = sets.tags().tags(value);
                if (pair.size() == 2) {
                    parentheses.put(pair.get(0).text(), pair.get(1).text());
                } else {
                    findings.error(value, "Parentheses come in pairs.", "Write each pair as (\"<(>\" \"<)>\").");
                }
            }
            case "MAPPING-PREFIX" -> {
                if (mappingPrefix != null && mappingPrefix != text.charAt(0)) {
                    findings.error(word, "The mapping prefix is already " + mappingPrefix + ".", "Give only one.");
                }
                mappingPrefix = text.charAt(0);
            }
            case "SUBREADINGS" -> {
                leftToRight = word.is("LTR");
                if (!leftToRight && !word.is("RTL")) {
                    findings.error(word, "SUBREADINGS cannot be \"" + text + "\".", "Write LTR or RTL.");
                }
            }
            case "OPTIONS" -> {
                options.add(text.toLowerCase(Locale.ROOT));
                if (!OPTIONS.contains(text.toLowerCase(Locale.ROOT))) {
                    findings.error(
                            word,
                            "There is no option \"" + text + "\".",
                            findings.didYouMean(text, () -> OPTIONS, "Remove it."));
                }
            }
            default -> sets.tags().tags(value);
        }
    }
}
