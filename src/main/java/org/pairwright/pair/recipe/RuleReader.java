package org.pairwright.pair.recipe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.MakeCommand;
import org.pairwright.engine.stage.Preprocessor;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.pair.make.MakeRule;
import org.pairwright.pair.make.Makefile;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.pair.modes.ShellLine.Command;

/** Follows the commands of one Makefile rule on paper, noting which recipe each file that they write would have. */
final class RuleReader {
    private static final Pattern HARMLESS =
            Pattern.compile("apertium-validate-.*|mkdir|touch|echo|printf|rm|test|true|:|\\[|chmod");

    private static final Map<String, BuildTool> TOOLS =
            StageTypes.buildTools().stream().collect(Collectors.toMap(tool -> standardName(tool.name()), tool -> tool));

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
        return ShellLine.parse(line)
                .map(pipelines -> pipelines.stream()
                        .allMatch(pipeline -> followStandard(pipeline) || followOutside(pipeline, rule)))
                .orElse(false);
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
        String printsTo = "/dev/null".equals(output) ? null : output;
        BuildTool tool = TOOLS.get(name);
        if (tool != null) {
            return followTool(tool, new MakeCommand(makefile.resolve(words.get(0)), arguments, printsTo));
        }
        if (printsTo != null) {
            return !arguments.isEmpty() && followPrinting(name, arguments, printsTo);
        }
        List<String> files =
                arguments.stream().filter(word -> !word.startsWith("-")).toList();
        return HARMLESS.matcher(words.get(0)).matches()
                || arguments.contains("--noout")
                || (name.matches("cp|mv|ln") && files.size() == 2 && copy(files.get(0), files.get(1)));
    }

    private boolean followPrinting(String name, List<String> arguments, String output) {
        String input = arguments.get(arguments.size() - 1);
        List<String> options = arguments.subList(0, arguments.size() - 1);
        if ((name.equals("cat") && options.isEmpty())
                || (name.equals("xmllint") && options.equals(List.of("--format")))) {
            return copy(input, output);
        }
        if (!name.equals("xsltproc") || options.size() != 1) {
            return false;
        }
        String stylesheet = options.get(0);
        BuildTool tool = TOOLS.get(standardName(stylesheet));
        if (tool == null) {
            tool = TOOLS.get(standardName(
                    Preprocessor.stylesheetFrom(recipe(stylesheet).tool().name())));
        }
        return tool != null && followTool(tool, new MakeCommand(makefile.resolve(stylesheet), List.of(input), output));
    }

    private boolean followTool(BuildTool tool, MakeCommand command) {
        MakeCommand.Use use = tool.read(command).orElse(null);
        if (use == null) {
            return false;
        }
        List<Recipe> inputs =
                new ArrayList<>(use.inputs().stream().map(this::recipe).toList());
        book.includedBy(tool, inputs.get(0).target()).forEach(file -> inputs.add(Recipe.of(file)));
        Path target = makefile.resolve(use.output());
        boolean canRun = tool instanceof Preprocessor || tool instanceof SourceCompiler<?> || tool.mayRunOutside();
        written.put(
                target,
                canRun
                        ? new Recipe(tool, use.options(), inputs, target)
                        : Recipe.scripted(target, makefile.folder(), inputs));
        return true;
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
        Path target = makefile.resolve(compilation.output());
        written.put(
                target,
                Recipe.outside(
                        target,
                        compilation.line(),
                        compilation.inputs().stream().map(this::recipe).toList()));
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
}
