package org.pairwright.engine.dictionary.dix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.build.DictionaryOperations;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.MakeCommand;
import org.pairwright.engine.stage.Preprocessor;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.XmlElement;

/** lttoolbox's compilers, and the scripts that prepare a dictionary for them. */
public final class DixTools {
    public static final DataFormat<CompiledDictionary> BINARY = new DataFormat.Writable<>() {
        @Override
        public byte[] write(CompiledDictionary dictionary) {
            return dictionary.toBytes();
        }

        @Override
        public CompiledDictionary read(Path name, byte[] bytes) {
            return CompiledDictionary.read(new BinaryInput(name, bytes));
        }
    };

    public static final SourceCompiler<CompiledDictionary> LT_COMP = new LtComp();

    public static final BuildTool LT_APPEND = new Combiner("lt-append", "k,keep") {
        @Override
        public CompiledDictionary compile(List<String> options, BuildInputs inputs) {
            return DictionaryOperations.append(
                    inputs.read(0, BINARY), inputs.read(1, BINARY), options.contains("-k"), inputs::warn);
        }
    };

    /** How the monolingual packages' script finds its paradigms. A pair's script of the same name works otherwise. */
    private static final String ONE_PREFIX_PARADIGM_A_CATEGORY = "prefixes_([^_]+)$";

    private DixTools() {}

    public static List<BuildTool> all() {
        return List.of(
                LT_COMP,
                LT_APPEND,
                new LtTrim(),
                new Combiner("lt-compose", "i,inverted a,anywhere") {
                    @Override
                    public CompiledDictionary compile(List<String> options, BuildInputs inputs) {
                        return DictionaryOperations.compose(
                                inputs.read(0, BINARY),
                                inputs.read(1, BINARY),
                                options.contains("-i"),
                                options.contains("-a"));
                    }

                    @Override
                    public boolean isSlow() {
                        return true;
                    }
                },
                new Combiner("lt-apply-acx", "") {
                    @Override
                    public CompiledDictionary compile(List<String> options, BuildInputs inputs) {
                        return DictionaryOperations.withEquivalents(
                                inputs.read(0, BINARY), EquivalentCharacters.read(inputs.xml(1)));
                    }
                },
                new Preprocessor("apertium-filter-dix", command -> command.asFilter(2), DixTools::filter),
                Preprocessor.filter("apertium-genvdix", DixVariants::chooseVariant),
                Preprocessor.filter("apertium-genvldix", DixVariants::chooseLeftVariant),
                Preprocessor.filter("apertium-genvrdix", DixVariants::chooseRightVariant),
                Preprocessor.converter("apertium-translate-to-default-equivalent", DixVariants::keepDefaultSenses),
                // One stylesheet writes another, which expands the metadix. Nothing else reads the first result.
                Preprocessor.converter("buscaPar", source -> source),
                Preprocessor.converter(Preprocessor.stylesheetFrom("buscaPar"), Metadix::expand),
                new Preprocessor(
                        "convert-metadix-dix",
                        DixTools::readPrefixScript,
                        (source, options) -> PrefixParadigms.insert(source, !options.isEmpty())));
    }

    /** Apertium 3.9 passes over an {@code <e/>}, which 3.8 refuses. */
    public static Stream<XmlElement> emptyEntries(XmlElement parent) {
        return parent.is("e")
                ? Stream.of(parent).filter(XmlElement::isOneTag)
                : parent.children().stream()
                        .filter(child -> !child.is("e") || child.isOneTag())
                        .flatMap(DixTools::emptyEntries);
    }

    private static XmlElement filter(XmlElement source, List<String> options) {
        return DixVariants.filter(
                source, options.get(0), options.get(1).equals("left") ? DixVariants.Side.LEFT : DixVariants.Side.RIGHT);
    }

    /** It gives Catalan and Spanish words their prefixes. Each package has its own copy, so its text tells which it is. */
    private static Optional<MakeCommand.Use> readPrefixScript(MakeCommand command) {
        String text =
                Files.isRegularFile(command.script()) ? new String(AtomicFiles.read(command.script()), UTF_8) : "";
        List<String> options = text.contains("_r\"") ? List.of("separate-r") : List.of();
        List<String> files = command.arguments();
        return files.size() == 2 && text.contains(ONE_PREFIX_PARADIGM_A_CATEGORY)
                ? Optional.of(new MakeCommand.Use(options, files.subList(0, 1), files.get(1)))
                : Optional.empty();
    }

    /** A tool that makes a dictionary of two files. */
    private abstract static class Combiner extends SourceCompiler<CompiledDictionary> {
        private final String flags;

        Combiner(String name, String flags) {
            super(name, BINARY, "");
            this.flags = flags;
        }

        @Override
        public Optional<MakeCommand.Use> read(MakeCommand command) {
            return command.parse(flags)
                    .filter(arguments -> arguments.operands().size() == 3)
                    .map(arguments -> new MakeCommand.Use(
                            arguments.flags().stream()
                                    .map(Arguments.Flag::written)
                                    .toList(),
                            arguments.operands().subList(0, 2),
                            arguments.operands().get(2)));
        }
    }

    private static final class LtTrim extends Combiner {
        LtTrim() {
            super("lt-trim", "s,match-section=");
        }

        @Override
        public CompiledDictionary compile(List<String> options, BuildInputs inputs) {
            Set<String> sections =
                    options.stream().map(flag -> flag.substring(2)).collect(Collectors.toSet());
            return DictionaryOperations.trim(inputs.read(0, BINARY), inputs.read(1, BINARY), sections, inputs::warn);
        }

        @Override
        public boolean isSlow() {
            return true;
        }

        @Override
        public boolean trims() {
            return true;
        }
    }

    private static final class LtComp extends SourceCompiler<CompiledDictionary> {
        LtComp() {
            super("lt-comp", BINARY, "dix");
        }

        @Override
        public Optional<MakeCommand.Use> read(MakeCommand command) {
            // With -d, lt-comp writes line numbers into the entries.
            return command.parse(DixOptions.FLAGS)
                    .filter(arguments -> !arguments.has('d')
                            && arguments.operands().size() >= 3
                            && !arguments.operands().get(1).endsWith(".att"))
                    .map(LtComp::use);
        }

        private static MakeCommand.Use use(Arguments arguments) {
            List<String> operands = arguments.operands();
            List<String> options = Stream.concat(
                            arguments.flags().stream().map(Arguments.Flag::written), Stream.of(operands.get(0)))
                    .toList();
            // Native ignores the equivalent characters of a generator.
            List<String> inputs = operands.size() > 3 && operands.get(0).equals("lr")
                    ? List.of(operands.get(1), operands.get(3))
                    : List.of(operands.get(1));
            return new MakeCommand.Use(options, inputs, operands.get(2));
        }

        @Override
        public CompiledDictionary compile(List<String> options, BuildInputs inputs) {
            XmlElement source = inputs.xml(0);
            EquivalentCharacters equivalents =
                    inputs.has(1) ? EquivalentCharacters.read(inputs.xml(1)) : EquivalentCharacters.NONE;
            DixCompilation compiled =
                    DixCompiler.compile(source, DixOptions.parse(options).withEquivalents(equivalents));
            compiled.warnings().forEach(inputs::warn);
            emptyEntries(source).forEach(entry -> inputs.needsNewRelease(entry.at(), "An empty <e/>"));
            return compiled.dictionary();
        }

        @Override
        public boolean isSlow() {
            return true;
        }

        @Override
        public List<String> roots() {
            return List.of("dictionary");
        }

        @Override
        public List<String> optionsFor(boolean rightToLeft, String variant) {
            String direction = rightToLeft ? "rl" : "lr";
            return variant.isEmpty()
                    ? List.of(direction)
                    : List.of("-v" + variant, "-a" + variant, (rightToLeft ? "-l" : "-r") + variant, direction);
        }
    }
}
