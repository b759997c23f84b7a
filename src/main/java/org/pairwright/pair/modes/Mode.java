package org.pairwright.pair.modes;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.outside.Environment;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * A named chain of programs, as written: {@code $1} stands for the generator's flag and {@code $2} for the tagger's.
 *
 * @param forUsers whether it is a translation for people to use, rather than a debugging aid
 */
public record Mode(String name, List<ProgramCall> programs, boolean forUsers, SourceLocation at) {
    public Mode {
        programs = List.copyOf(programs);
    }

    /** The code of the language translated from, such as {@code eng} in {@code eng-spa}. */
    public String sourceLanguage() {
        return name.split("-", -1)[0];
    }

    /** The code of the language translated into, with its variant; empty if the name gives none. */
    public String targetLanguage() {
        String[] parts = name.split("-", -1);
        return parts.length > 1 ? parts[1] : "";
    }

    /** The programs with bilingual look-up taken out of transfer, as {@code apertium} rewrites an old-style mode. */
    public List<ProgramCall> modernised() {
        if (mentions("lt-proc -b")) {
            return programs;
        }
        List<ProgramCall> calls = new ArrayList<>();
        for (ProgramCall call : programs) {
            List<String> files = call.arguments();
            if (call.program().equals("apertium-transfer")
                    && files.size() == 3
                    && !files.get(0).startsWith("-")
                    && files.get(2).endsWith("autobil.bin")) {
                calls.add(ProgramCall.of("lt-proc", "-b", files.get(2)));
                calls.add(ProgramCall.of("apertium-transfer", "-b", files.get(0), files.get(1)));
            } else {
                calls.add(call);
            }
        }
        return calls;
    }

    /** What {@code apertium} runs for this mode. */
    public List<ProgramCall> calls(RunOptions options) {
        boolean addsBoundBlanks = !mentions("apertium-wblank-");
        boolean detaches = addsBoundBlanks && !mentions("apertium-restore-caps");
        List<ProgramCall> calls = new ArrayList<>();
        for (ProgramCall call : modernised()) {
            boolean analyses = addsBoundBlanks && reads(call, "automorf");
            if (detaches && !analyses && reads(call, "autogen")) {
                calls.add(ProgramCall.of("apertium-wblank-detach"));
            }
            calls.add(withOptions(withBarsSpaced(call, options), options));
            if (analyses) {
                calls.add(ProgramCall.of("apertium-wblank-attach"));
            }
        }
        return calls;
    }

    /** Apertium cuts a mode's line at every {@code |}, even in quotes, and joins the pieces with spaces. */
    public static String withBarsSpaced(String text) {
        return text.contains("|") ? text.replaceAll("(?<!\\s)\\s*+\\||\\|", "|").replaceAll("\\|\\s*+", " | ") : text;
    }

    /** The pair's own files are left alone, though Apertium loses them in a folder with such a name. */
    private ProgramCall withBarsSpaced(ProgramCall call, RunOptions options) {
        List<String> arguments = call.arguments().stream()
                .map(word -> word.startsWith(String.valueOf(at.file().getParent())) ? word : withBarsSpaced(word))
                .toList();
        if (options.nullFlush() && !arguments.equals(call.arguments())) {
            throw new InputException(
                    at,
                    "With -z, Apertium takes the quoted | of " + call.program()
                            + " for a pipe, and writes -z into the quotes.",
                    "Move that command into a script that the mode calls.");
        }
        return new ProgramCall(call.program(), arguments);
    }

    private boolean mentions(String text) {
        return programs.stream().anyMatch(call -> String.join(" ", call.words()).contains(text));
    }

    private static boolean reads(ProgramCall call, String role) {
        return call.arguments().stream()
                .anyMatch(file -> file.contains(role + ".bin") || file.contains(role + ".hfst"));
    }

    /** One of a mode's programs with {@code $1} and {@code $2} replaced. */
    public static ProgramCall withOptions(ProgramCall call, RunOptions options) {
        List<String> arguments = new ArrayList<>(call.arguments());
        if (options.nullFlush() && arguments.stream().noneMatch(word -> word.startsWith("-z"))) {
            arguments.add(
                    call.words().size() - Environment.without(call.words()).size(), "-z");
        }
        arguments.replaceAll(word -> word.equals("$1") ? (options.marks() ? "-g" : "-n") : word);
        arguments.replaceAll(word -> word.equals("$2") && options.ambiguity() ? "-m" : word);
        arguments.removeIf("$2"::equals);
        return new ProgramCall(call.program(), arguments);
    }
}
