package org.pairwright.engine.dictionary.dix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.fst.build.TooLargeException;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Suggestions;
import org.pairwright.source.XmlElement;

/** Compiles a {@code .dix} to a dictionary that behaves as the one from {@code lt-comp}, order of readings included. */
public final class DixCompiler {
    private static final int SPLIT_SECTION_SIZE = 50_000;
    private static final List<String> SECTION_TYPES = List.of("standard", "inconditional", "postblank", "preblank");

    /** Only compiling builds the sections, which is most of the work. */
    private enum Purpose {
        COMPILE,
        LIST_ENTRIES,
        CHECK,
        CHECK_BUT_NOT_OPENINGS
    }

    private final DixOptions options;
    private final AlphabetBuilder alphabet = new AlphabetBuilder();
    private final DixDiagnostics problems;
    private final Purpose purpose;
    private final Map<String, EntryPart.Paradigm> paradigms = new HashMap<>();
    private final SortedMap<String, EntrySet> sections = new TreeMap<>();
    private final @Nullable Wildcards wildcards;
    private final DixSymbols symbols;
    private final DixEntryReader reader;
    private final EntryWriter writer;
    private final List<DixEntry> entries = new ArrayList<>();
    private int entryCount;
    private String letters = "";
    /** What to blame if the transducer outgrows memory. */
    private XmlElement current;

    private DixCompiler(XmlElement root, DixOptions options, Purpose purpose) {
        this.options = options;
        this.purpose = purpose;
        problems = purpose == Purpose.COMPILE ? DixDiagnostics.forCompiling() : DixDiagnostics.forChecking();
        current = root;
        String type = root.attribute("type", "");
        wildcards = type.equals("separable") || type.equals("sequential") ? Wildcards.declare(alphabet) : null;
        symbols = new DixSymbols(alphabet, problems, options.keepBoundaries(), wildcards);
        reader = new DixEntryReader(options.direction(), alphabet, symbols, paradigms, problems);
        boolean analyses = options.direction() == DixDirection.LEFT_TO_RIGHT;
        writer = new EntryWriter(
                alphabet, analyses ? options.equivalents() : EquivalentCharacters.NONE, wildcards, problems);
    }

    /**
     * Compiles a {@code <dictionary>}. Interrupting the thread cancels the work with a {@link CancellationException}.
     *
     * @throws InputException with every mistake that was found
     */
    public static DixCompilation compile(XmlElement root, DixOptions options) {
        if (!root.is("dictionary")) {
            throw new InputException(
                    root.at(), "This is <" + root.name() + ">, not a <dictionary>.", "Give a .dix file.");
        }
        DixCompiler compiler = new DixCompiler(root, options, Purpose.COMPILE);
        try {
            compiler.readChildren(root);
            return compiler.finish(root);
        } catch (TooLargeException | OutOfMemoryError e) {
            // The limit is an estimate, which a small heap can fall short of. What filled it is garbage by now.
            throw new InputException(List.of(compiler.tooLarge()));
        }
    }

    /**
     * All that compiling in this direction would find, in the entries of every variant.
     *
     * @param openings whether to report entries that can be empty or begin with a blank, which matters only in a direction that is used
     */
    public static List<Diagnostic> check(XmlElement dictionary, DixDirection direction, boolean openings) {
        DixCompiler compiler = new DixCompiler(
                dictionary, DixOptions.of(direction), openings ? Purpose.CHECK : Purpose.CHECK_BUT_NOT_OPENINGS);
        try {
            compiler.readChildren(dictionary);
        } catch (TooLargeException | OutOfMemoryError e) {
            compiler.problems.add(compiler.tooLarge());
        }
        return compiler.problems.soFar();
    }

    /** The entries that these options keep, of a dictionary that compiles. */
    public static List<DixEntry> entries(XmlElement dictionary, DixOptions options) {
        DixCompiler compiler = new DixCompiler(dictionary, options, Purpose.LIST_ENTRIES);
        compiler.readChildren(dictionary);
        return compiler.entries;
    }

    private synchronized CompiledDictionary compileAlone(List<EntryPart> parts) {
        EntrySet section = EntrySet.forSection();
        writer.add(parts, section);
        Transducer paths = finished(section);
        return new CompiledDictionary(letters, alphabet.build(), new TreeMap<>(Map.of("", paths)));
    }

    private Transducer finished(EntrySet section) {
        Transducer minimal = section.paths.minimal();
        return wildcards == null ? minimal : wildcards.withFinalBoundary(minimal, alphabet);
    }

    private Diagnostic tooLarge() {
        return Diagnostic.error(
                current.at(),
                "This <" + current.name() + "> expands to more than fits in memory.",
                "Simplify its regular expressions and nested paradigms, or give Java more memory with -Xmx.");
    }

    private void readChildren(XmlElement parent) {
        for (XmlElement child : parent.children()) {
            switch (child.name()) {
                case "alphabet" -> letters = child.text().isBlank() ? "" : child.text();
                case "sdefs", "pardefs" -> readChildren(child);
                case "sdef" -> symbols.declareTag(child.attribute("n", ""));
                case "pardef" -> readParadigm(child);
                case "section" -> readSection(child);
                default -> problems.misplaced(child, parent, expectedIn(parent));
            }
        }
    }

    private static String expectedIn(XmlElement parent) {
        return switch (parent.name()) {
            case "sdefs" -> "<sdef>";
            case "pardefs" -> "<pardef>";
            default -> "<alphabet>, <sdefs>, <pardefs> or <section>";
        };
    }

    private void readParadigm(XmlElement definition) {
        String name = required(definition, "n");
        EntryPart.Paradigm earlier = paradigms.get(name);
        if (earlier != null) {
            problems.warning(
                    definition,
                    "The paradigm \"" + name + "\" is defined again, and the two are merged.",
                    "Rename one, or move its entries to the other.");
        }
        EntrySet entries = EntrySet.forParadigm(earlier);
        for (XmlElement entry : definition.children()) {
            List<EntryPart> parts = partsOf(entry, definition);
            if (parts != null) {
                writer.add(parts, entries);
            }
        }
        current = definition;
        paradigms.put(name, EntryPart.Paradigm.of(name, entries.paths.minimal(), alphabet));
    }

    private void readSection(XmlElement section) {
        String type = required(section, "type");
        if (!type.isEmpty() && !SECTION_TYPES.contains(type)) {
            problems.warning(
                    section,
                    "No analyser can use a section of type \"" + type + "\".",
                    Suggestions.didYouMean(type, SECTION_TYPES, "Use " + String.join(", ", SECTION_TYPES) + "."));
        }
        String name = required(section, "id") + "@" + type;
        int count = 0;
        for (XmlElement entry : section.children()) {
            if (options.splitSections() && ++count % SPLIT_SECTION_SIZE == 0) {
                name = "+" + name;
            }
            addToSection(entry, section, name);
        }
    }

    private void addToSection(XmlElement entry, XmlElement section, String name) {
        List<EntryPart> parts = partsOf(entry, section);
        entryCount++;
        if (parts == null) {
            return;
        }
        if (purpose == Purpose.LIST_ENTRIES) {
            int[] input = parts.stream()
                    .flatMapToInt(
                            part -> part instanceof EntryPart.Pair pair ? IntStream.of(pair.input) : IntStream.empty())
                    .toArray();
            entries.add(new DixEntry(entry, entryCount, input, () -> compileAlone(parts)));
            return;
        }
        PathStart opening = purpose == Purpose.COMPILE
                ? writer.add(parts, sections.computeIfAbsent(name, key -> EntrySet.forSection()))
                : writer.openingOf(parts);
        if (purpose != Purpose.CHECK_BUT_NOT_OPENINGS) {
            checkOpening(entry, opening);
        }
    }

    private void checkOpening(XmlElement entry, PathStart opening) {
        boolean forwards = options.direction() != DixDirection.RIGHT_TO_LEFT;
        String side = forwards ? "left" : "right";
        if (opening.mayBeEmpty()) {
            problems.error(
                    entry,
                    "The " + side + " side of this entry can be empty.",
                    "Give it some text, or restrict the entry with r=\"" + (forwards ? "RL" : "LR") + "\".");
        } else if (opening.mayBeBlank()) {
            problems.error(
                    entry,
                    "The " + side + " side of this entry can begin with a blank.",
                    "Remove the <b/> or space, here or in the paradigm or expression that the entry begins with.");
        }
    }

    private @Nullable List<EntryPart> partsOf(XmlElement entry, XmlElement parent) {
        current = entry;
        if (!entry.is("e")) {
            problems.misplaced(entry, parent, "<e>");
            return null;
        }
        boolean kept = (purpose == Purpose.COMPILE || purpose == Purpose.LIST_ENTRIES)
                ? options.keeps(entry)
                : options.direction().takes(entry);
        return kept && !entry.isOneTag() ? reader.read(entry, parent) : null;
    }

    private String required(XmlElement element, String attribute) {
        String value = element.attribute(attribute, "");
        if (value.isEmpty()) {
            problems.error(
                    element,
                    "This <" + element.name() + "> has no " + attribute + ".",
                    "Add " + attribute + "=\"...\".");
        }
        return value;
    }

    private DixCompilation finish(XmlElement root) {
        List<Diagnostic> warnings = problems.finish();
        current = root;
        SortedMap<String, Transducer> compiled = new TreeMap<>();
        sections.forEach((name, section) -> compiled.put(name, finished(section)));
        return new DixCompilation(new CompiledDictionary(letters, alphabet.build(), compiled), warnings);
    }
}
