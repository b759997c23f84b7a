package org.pairwright.pair.make;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.pairwright.pair.make.MakefileReader.WrittenRule;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.SourceLocation;

/**
 * A folder's build rules. In them a language package's folder is written {@code @AP_SRC1@} and so on, since its real
 * path may have spaces; {@link #resolve} puts that in.
 */
public final class Makefile {
    private static final List<String> NAMES = List.of("Makefile.am", "GNUmakefile", "Makefile", "makefile");
    private static final int LONGEST_PATTERN_CHAIN = 4;
    private static final Pattern IN_PACKAGE = Pattern.compile("@(AP_\\w+)@/*(.*)");

    private final Path folder;
    private final Map<String, Path> packages;
    private final MakeVariables variables;
    private final List<WrittenRule> rules;
    private final List<Path> files;

    private Makefile(Path file, Map<String, Path> packages, Map<Path, String> drafts) {
        this.folder = Objects.requireNonNull(file.getParent());
        this.packages = packages;
        Map<String, String> given = new HashMap<>(Map.of(
                "MKDIR_P", "mkdir -p", "RM", "rm -f", "PYTHON", "python3", "LN_S", "ln -s", "XSLTPROC", "xsltproc"));
        Stream.of("srcdir", "top_srcdir", "builddir", "top_builddir", "abs_srcdir", "CURDIR")
                .forEach(name -> given.put(name, "."));
        packages.keySet().forEach(name -> given.put(name, "@" + name + "@"));
        this.variables = new MakeVariables(given, SourceLocation.of(file));
        MakefileReader reader = new MakefileReader(variables, drafts);
        reader.read(file);
        this.rules = reader.rules();
        this.files = List.copyOf(reader.files());
    }

    /** The file that the folder's rules are written in, if it has one. */
    public static Optional<Path> find(Path folder) {
        return NAMES.stream().map(folder::resolve).filter(Files::isRegularFile).findFirst();
    }

    public static Makefile read(Path file, InstalledModes installed, Map<Path, String> drafts) {
        return new Makefile(file, LanguagePackages.of(Objects.requireNonNull(file.getParent()), installed), drafts);
    }

    public static boolean isOne(Path file) {
        return NAMES.stream().anyMatch(file::endsWith);
    }

    public Path folder() {
        return folder;
    }

    /** The Makefile and what it includes. */
    public List<Path> files() {
        return files;
    }

    public Path resolve(String name) {
        Matcher inPackage = IN_PACKAGE.matcher(name);
        Path packageFolder = inPackage.matches() ? packages.get(inPackage.group(1)) : null;
        return (packageFolder == null ? folder.resolve(name) : packageFolder.resolve(inPackage.group(2))).normalize();
    }

    /** The files that a prerequisite stands for. Its last part may have the shell's wildcards. */
    public List<Path> filesFor(String name) {
        int slash = name.lastIndexOf('/') + 1;
        if (!name.substring(slash).matches(".*[*?\\[].*")) {
            return List.of(resolve(name));
        }
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(resolve(name.substring(0, slash)), name.substring(slash))) {
            return StreamSupport.stream(files.spliterator(), false)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | PatternSyntaxException none) {
            return List.of();
        }
    }

    public Optional<MakeRule> ruleFor(Path target) {
        return ruleFor(folder.relativize(target).toString().replace(File.separatorChar, '/'), 0);
    }

    private Optional<MakeRule> ruleFor(String target, int depth) {
        List<WrittenRule> own = rules.stream()
                .filter(rule ->
                        rule.targets().stream().anyMatch(name -> name.equals(target) || name.equals("./" + target)))
                .toList();
        List<String> extra =
                own.stream().flatMap(rule -> rule.prerequisites().stream()).toList();
        return own.stream()
                .filter(rule -> !rule.commands().isEmpty())
                .reduce((earlier, later) -> later)
                .map(rule -> instance(rule, target, "", extra))
                .or(() -> depth > LONGEST_PATTERN_CHAIN ? Optional.empty() : byPattern(target, extra, depth));
    }

    /** As in make: of the pattern rules whose prerequisites can be had, the one with the shortest stem. */
    private Optional<MakeRule> byPattern(String target, List<String> extra, int depth) {
        List<Map.Entry<String, WrittenRule>> fitting = new ArrayList<>();
        for (WrittenRule rule : rules) {
            for (String pattern : rule.targets()) {
                if (pattern.contains("%")
                        && !pattern.equals("%")
                        && !rule.commands().isEmpty()) {
                    MakeVariables.stem(pattern, target).ifPresent(stem -> fitting.add(Map.entry(stem, rule)));
                }
            }
        }
        return fitting.stream()
                .sorted(Comparator.comparingInt(fit -> fit.getKey().length()))
                .map(fit -> instance(fit.getValue(), target, fit.getKey(), extra))
                .filter(rule -> rule.prerequisites().stream().allMatch(name -> canBeHad(name, depth)))
                .findFirst();
    }

    private boolean canBeHad(String name, int depth) {
        return name.endsWith("/.d")
                || IN_PACKAGE.matcher(name).matches()
                || Files.exists(resolve(name))
                || ruleFor(name, depth + 1).isPresent();
    }

    private MakeRule instance(WrittenRule rule, String target, String stem, List<String> extra) {
        List<String> prerequisites = Stream.concat(
                        rule.prerequisites().stream().map(name -> name.replace("%", stem)), extra.stream())
                .distinct()
                .toList();
        String all = String.join(" ", prerequisites);
        int slash = target.lastIndexOf('/');
        MakeVariables automatic = variables.with(Map.of(
                "@", target,
                "@D", slash < 0 ? "." : target.substring(0, slash),
                "@F", target.substring(slash + 1),
                "<", prerequisites.isEmpty() ? "" : prerequisites.get(0),
                "^", all,
                "+", all,
                "*", stem));
        List<String> commands = rule.commands().stream()
                .flatMap(command -> automatic.expand(command).lines())
                .map(command -> command.replaceFirst("^[\\s@+-]+", ""))
                .toList();
        return new MakeRule(prerequisites, commands, rule.at());
    }
}
