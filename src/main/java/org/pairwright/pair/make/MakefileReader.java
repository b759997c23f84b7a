package org.pairwright.pair.make;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.SourceLocation;

/** Reads a Makefile's lines into variables and rules. Automake's conditions are taken to hold. */
final class MakefileReader {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?:(?:export|override)\\s+)?([^\\s:=]+?)\\s*(:{0,2}=|[+?!]=)\\s*(.*)");
    private static final Pattern COMPARISON =
            Pattern.compile("if(n?)eq\\s*(?:\\((.*),\\s*(.*)\\)|[\"'](.*)[\"']\\s+[\"'](.*)[\"'])");
    private static final int MOST_FILES = 50;

    /** A rule with its variables replaced, except in the commands. A target may be a pattern. */
    record WrittenRule(List<String> targets, List<String> prerequisites, List<String> commands, SourceLocation at) {}

    /** Where reading stands in a conditional, in relation to the branch that holds. */
    private enum Branch {
        BEFORE,
        INSIDE,
        AFTER
    }

    private final MakeVariables variables;
    private final Map<Path, String> drafts;
    private final List<WrittenRule> rules = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Deque<Branch> conditions = new ArrayDeque<>();
    private @Nullable List<String> commands;

    MakefileReader(MakeVariables variables, Map<Path, String> drafts) {
        this.drafts = drafts;
        this.variables = variables;
    }

    List<WrittenRule> rules() {
        return rules;
    }

    List<Path> files() {
        return files;
    }

    void read(Path file) {
        files.add(file);
        // A Makefile declares no encoding, and an old one may have Latin-1 in a comment.
        String text = drafts.containsKey(file)
                ? drafts.get(file)
                : new String(AtomicFiles.read(file), UTF_8).replace("\uFEFF", "");
        Deque<String> lines = new ArrayDeque<>(text.lines().toList());
        int count = lines.size();
        while (!lines.isEmpty()) {
            SourceLocation at = new SourceLocation(file, count - lines.size() + 1, 1);
            String line = logicalLine(lines);
            if (line.startsWith("\t") && commands != null) {
                if (isActive()) {
                    commands.add(line.strip());
                }
            } else {
                statement(line.replaceFirst("(?<!\\\\)#.*", "").strip(), lines, at);
            }
        }
    }

    private static String logicalLine(Deque<String> lines) {
        StringBuilder line = new StringBuilder(lines.pop());
        while (!line.isEmpty() && line.charAt(line.length() - 1) == '\\' && !lines.isEmpty()) {
            line.setCharAt(line.length() - 1, ' ');
            line.append(lines.pop().stripLeading());
        }
        return line.toString();
    }

    private boolean isActive() {
        return conditions.stream().allMatch(Branch.INSIDE::equals);
    }

    private void statement(String line, Deque<String> rest, SourceLocation at) {
        String keyword = keywordOf(line);
        String after = line.substring(keyword.length()).strip();
        switch (keyword) {
            case "" -> {}
            case "if", "ifeq", "ifneq", "ifdef", "ifndef" -> conditions.push(branch(line));
            case "else" -> conditions.push(otherwise(conditions.poll(), after));
            case "endif" -> conditions.poll();
            case "define" -> define(after.split("[\\s:=]", 2)[0], rest);
            default -> {
                if (isActive()) {
                    commands = null;
                    declaration(keyword, line, after, at);
                }
            }
        }
    }

    private static String keywordOf(String line) {
        return line.split("[\\s(]", 2)[0];
    }

    private Branch branch(String condition) {
        return holds(condition) ? Branch.INSIDE : Branch.BEFORE;
    }

    /** Make's {@code else} may have a condition of its own, while Automake's may repeat that of its {@code if}. */
    private Branch otherwise(@Nullable Branch previous, String rest) {
        if (previous == Branch.INSIDE || previous == Branch.AFTER) {
            return Branch.AFTER;
        }
        return keywordOf(rest).matches("ifn?(eq|def)") ? branch(rest) : Branch.INSIDE;
    }

    private boolean holds(String line) {
        String keyword = keywordOf(line);
        String after = line.substring(keyword.length()).strip();
        Matcher comparison = COMPARISON.matcher(line);
        if (comparison.matches()) {
            int left = comparison.group(2) != null ? 2 : 4;
            boolean equal =
                    variables.expand(comparison.group(left)).equals(variables.expand(comparison.group(left + 1)));
            return equal == comparison.group(1).isEmpty();
        }
        if (keyword.endsWith("def")) {
            return variables.expand("$(" + after + ")").isEmpty() == keyword.equals("ifndef");
        }
        return !after.startsWith("!");
    }

    private void define(String name, Deque<String> rest) {
        List<String> body = new ArrayList<>();
        while (!rest.isEmpty() && !rest.element().strip().equals("endef")) {
            body.add(logicalLine(rest));
        }
        rest.poll();
        if (isActive()) {
            variables.assign(name, "=", String.join("\n", body));
        }
    }

    private void declaration(String keyword, String line, String after, SourceLocation at) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        if (assignment.matches()) {
            variables.assign(variables.expand(assignment.group(1)), assignment.group(2), assignment.group(3));
        } else if (keyword.equals("@ap_include@")) {
            StageTypes.all().forEach(type -> type.includedRules().forEach(included -> rule(included, at)));
        } else if (keyword.matches("[-s]?include")) {
            for (String name : MakeVariables.words(variables.expand(after))) {
                Path included = files.get(0).resolveSibling(name).normalize();
                if (Files.isRegularFile(included) && !files.contains(included) && files.size() < MOST_FILES) {
                    read(included);
                }
            }
        } else {
            rule(line, at);
        }
    }

    private void rule(String line, SourceLocation at) {
        int semicolon = MakeVariables.indexOutsideReferences(line, ";", 0);
        String[] parts = variables
                .expand(semicolon < 0 ? line : line.substring(0, semicolon))
                .split("&?::?", -1);
        if (parts.length < 2) {
            return;
        }
        List<String> shared = new ArrayList<>(
                semicolon < 0
                        ? List.of()
                        : List.of(line.substring(semicolon + 1).strip()));
        commands = shared;
        List<String> targets = MakeVariables.words(parts[0]);
        // What follows | only orders the build.
        String prerequisites = parts[parts.length - 1].split("\\|", -1)[0];
        if (parts.length == 2) {
            rules.add(new WrittenRule(targets, MakeVariables.words(prerequisites), shared, at));
            return;
        }
        for (String target : targets) {
            String stem = MakeVariables.stem(parts[1].strip(), target).orElse("");
            rules.add(new WrittenRule(
                    List.of(target), MakeVariables.words(prerequisites.replace("%", stem)), shared, at));
        }
    }
}
