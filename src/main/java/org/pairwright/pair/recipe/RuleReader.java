package org.pairwright.pair.recipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.pair.make.MakeRule;
import org.pairwright.pair.make.Makefile;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.pair.modes.ShellLine.Command;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;

/** Follows the commands of one Makefile rule on paper, noting which recipe each file that they write would have. */
final class RuleReader {
    private static final Pattern HARMLESS =
            Pattern.compile("apertium-validate-.*|mkdir|touch|echo|printf|rm|test|true|:|\\[|chmod");

    /** How the monolingual packages' script finds its paradigms. A pair's script of the same name works otherwise. */
    private static final String ONE_PREFIX_PARADIGM_A_CATEGORY = "prefixes_([^_]+)$";

    /** Preprocessors that print their result, by the names that they have had. The file is their last argument. */
    private static final Map<String, Tool> FILTERS = Map.of(
            "filter-dix", Tool.FILTER_DIX,
            "filter-rules", Tool.FILTER_RULES,
            "genvdix", Tool.GENVDIX,
            "genvldix", Tool.GENVLDIX,
            "genvrdix", Tool.GENVRDIX);

    /** Preprocessors and compilers that take an input and an output file. */
    private static final Map<String, Tool> CONVERTERS = Map.of(
            "metalrx", Tool.METALRX,
            "metalrx-to-lrx", Tool.METALRX_TO_LRX,
            "translate-to-default-equivalent", Tool.DEFAULT_EQUIVALENT,
            "lrx-comp", Tool.LRX_COMP);

    private final Makefile makefile;
    private final RecipeBook book;
    private final Map<Path, Recipe> written = new HashMap<>();

    private RuleReader(Makefile makefile, RecipeBook book) {
        this.makefile = makefile;
        this.book = book;
    }

    static Recipe read(Makefile makefile, MakeRule rule, Path target, RecipeBook book) {
        RuleReader reader = new RuleReader(makefile, book);
        boolean understood = rule.commands().stream().allMatch(line -> reader.follow(line, rule));
        Recipe recipe = reader.written.get(target);
        if (understood && recipe != null) {
            return recipe;
        }
        List<Recipe> inputs = rule.prerequisites().stream()
                .filter(name -> !name.endsWith("/.d"))
                .flatMap(name -> makefile.filesFor(name).stream())
                .map(book::recipeFor)
                .toList();
        return Recipe.scripted(target, makefile.folder(), inputs);
    }

    private boolean follow(String line, MakeRule rule) {
        try {
            return ShellLine.parse(line)
                    .map(pipelines -> pipelines.stream()
                            .allMatch(pipeline -> followStandard(pipeline) || followOutside(pipeline, rule)))
                    .orElse(false);
        } catch (UnknownUse e) {
            return false;
        }
    }

    private boolean followStandard(List<Command> pipeline) {
        Command command = pipeline.get(0);
        String output = pipeline.get(pipeline.size() - 1).output();
        List<String> words = command.words().stream()
                .dropWhile(word -> word.matches("python[\\d.]*|\\w+=.*"))
                .toList();
        boolean onlyTidied =
                pipeline.stream().skip(1).allMatch(later -> later.words().get(0).matches("uniq|xmllint"));
        if (words.isEmpty() || !onlyTidied) {
            return false;
        }
        String name = standardName(words.get(0));
        List<String> arguments = words.subList(1, words.size());
        if (name.equals("convert-metadix-dix")) {
            return arguments.size() == 2 && followPrefixScript(makefile.resolve(words.get(0)), arguments);
        }
        if (output != null && !output.equals("/dev/null")) {
            return followPrinting(name, arguments, output);
        }
        return HARMLESS.matcher(words.get(0)).matches()
                || arguments.contains("--noout")
                || followWriting(name, arguments);
    }

    private boolean followPrinting(String name, List<String> arguments, String output) {
        if (arguments.isEmpty()) {
            return false;
        }
        String input = arguments.get(arguments.size() - 1);
        List<String> options = arguments.subList(0, arguments.size() - 1);
        Tool filter = FILTERS.get(name);
        if (filter != null && options.size() == (filter == Tool.FILTER_DIX ? 2 : 1)) {
            return write(output, filter, options, input);
        }
        if ((name.equals("cat") && options.isEmpty())
                || (name.equals("xmllint") && options.equals(List.of("--format")))) {
            return copy(input, output);
        }
        return name.equals("xsltproc") && options.size() == 1 && followStylesheet(options.get(0), input, output);
    }

    private boolean followStylesheet(String stylesheet, String input, String output) {
        String name = standardName(stylesheet);
        if (name.equals("buscaPar")) {
            return write(output, Tool.METADIX_STYLESHEET, List.of(), input);
        }
        if (recipe(stylesheet).tool() == Tool.METADIX_STYLESHEET) {
            return write(output, Tool.METADIX, List.of(), input);
        }
        Tool converter = CONVERTERS.get(name);
        return converter != null && write(output, converter, List.of(), input);
    }

    /** Each package has its own copy of the script, so its text tells whether it is one that we know. */
    private boolean followPrefixScript(Path script, List<String> files) {
        String text = Files.isRegularFile(script) ? new String(AtomicFiles.read(script), UTF_8) : "";
        List<String> options = text.contains("_r\"") ? List.of("separate-r") : List.of();
        return text.contains(ONE_PREFIX_PARADIGM_A_CATEGORY)
                && write(files.get(1), Tool.METADIX_PREFIXES, options, files.get(0));
    }

    private boolean followWriting(String name, List<String> arguments) {
        List<String> files =
                arguments.stream().filter(word -> !word.startsWith("-")).toList();
        Tool converter = CONVERTERS.get(name);
        if (converter != null) {
            return files.size() == 2 && write(files.get(1), converter, List.of(), files.get(0));
        }
        return switch (name) {
            case "cp", "mv", "ln" -> files.size() == 2 && copy(files.get(0), files.get(1));
            // Our transfer is compiled from its rule file, so only an outside program waits for the binary.
            case "preprocess-transfer" ->
                files.size() == 2
                        && write(
                                files.get(1),
                                Tool.SCRIPT,
                                List.of(makefile.folder().toString()),
                                files.get(0));
            case "lt-comp" -> followLtComp(parse(name, arguments, Recipe.LT_COMP_FLAGS));
            case "lt-trim" -> followCombining(Tool.LT_TRIM, parse(name, arguments, "s,match-section="));
            case "lt-append" -> followCombining(Tool.LT_APPEND, parse(name, arguments, "k,keep"));
            case "lt-apply-acx" -> followCombining(Tool.LT_APPLY_ACX, new Arguments(List.of(), arguments));
            default -> false;
        };
    }

    private boolean followLtComp(Arguments arguments) {
        List<String> operands = arguments.operands();
        // With -d, lt-comp writes line numbers into the entries.
        if (arguments.has('d') || operands.size() < 3 || operands.get(1).endsWith(".att")) {
            return false;
        }
        List<String> options = new ArrayList<>(flagsOf(arguments));
        options.add(operands.get(0));
        // Native ignores the equivalent characters of a generator.
        return (operands.size() > 3 && operands.get(0).equals("lr"))
                ? write(operands.get(2), Tool.LT_COMP, options, operands.get(1), operands.get(3))
                : write(operands.get(2), Tool.LT_COMP, options, operands.get(1));
    }

    private boolean followCombining(Tool tool, Arguments arguments) {
        List<String> files = arguments.operands();
        return files.size() == 3 && write(files.get(2), tool, flagsOf(arguments), files.get(0), files.get(1));
    }

    private boolean followOutside(List<Command> pipeline, MakeRule rule) {
        Set<String> readable = new HashSet<>(rule.prerequisites());
        pipeline.stream()
                .flatMap(command -> Stream.concat(command.words().stream().skip(1), Stream.ofNullable(command.input())))
                .filter(word -> written.containsKey(makefile.resolve(word)))
                .forEach(readable::add);
        return OutsideCompilation.of(pipeline, readable).map(this::write).orElse(false);
    }

    private boolean write(OutsideCompilation compilation) {
        List<Recipe> inputs =
                new ArrayList<>(compilation.inputs().stream().map(this::recipe).toList());
        if (compilation.line().equals(Recipe.GRAMMAR_COMPILATION)) {
            book.includedBy(inputs.get(0).target()).forEach(file -> inputs.add(Recipe.of(file)));
        }
        Path target = makefile.resolve(compilation.output());
        written.put(target, new Recipe(Tool.OUTSIDE_COMPILER, List.of(compilation.line()), inputs, target));
        return true;
    }

    private boolean write(String output, Tool tool, List<String> options, String... inputs) {
        Path target = makefile.resolve(output);
        written.put(
                target,
                new Recipe(tool, options, Stream.of(inputs).map(this::recipe).toList(), target));
        return true;
    }

    private boolean copy(String from, String to) {
        Path target = makefile.resolve(to);
        Recipe copied = recipe(from);
        written.put(
                Files.isDirectory(target)
                        ? target.resolve(makefile.resolve(from).getFileName())
                        : target,
                copied);
        return true;
    }

    private Recipe recipe(String name) {
        Path file = makefile.resolve(name);
        Recipe made = written.get(file);
        return made != null ? made : book.recipeFor(file);
    }

    private static String standardName(String program) {
        return program.replaceAll(".*/", "").replaceAll("^apertium-|\\.(py|xslt?)$", "");
    }

    private static List<String> flagsOf(Arguments arguments) {
        return arguments.flags().stream()
                .map(flag -> "-" + flag.letter() + flag.value())
                .toList();
    }

    private static Arguments parse(String program, List<String> arguments, String syntax) {
        try {
            return Arguments.parse(new ProgramCall(program, arguments), syntax);
        } catch (InputException e) {
            throw new UnknownUse();
        }
    }

    /** A known program is used in a way that we do not know, so its rule is left to {@code make}. */
    private static final class UnknownUse extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
