package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.source.InputException;
import org.pairwright.source.Resources;
import org.pairwright.source.SourceLocation;

/**
 * The readings that a mode takes from an analyser that it cannot change. Nothing can be subtracted from a compiled
 * dictionary, so a small Constraint Grammar straight after analysis removes them. Its list has one to a line.
 */
public final class SwitchedOffReadings {
    private static final NewStage STAGE = new NewStage(
            StageRole.ANALYSIS, "cg-proc", "cg-comp", ".off.rlx", ".off.bin", Resources.text("edit/off.rlx"));
    private static final Pattern LIST = Pattern.compile("(?ms)^LIST SwitchedOff =[^\\n]*\\n(.*?)^;");

    private final Snapshot mode;
    private final Optional<Path> file;
    private final Set<String> lines;

    public SwitchedOffReadings(Snapshot mode) {
        this.mode = mode;
        file = mode.sources().stream()
                .map(SourceFile::path)
                .filter(path -> path.toString().endsWith(STAGE.extension()))
                .findFirst();
        lines = file.stream()
                .flatMap(path -> LIST.matcher(mode.text(path)).results())
                .flatMap(list -> list.group(1).lines())
                .map(String::strip)
                .collect(Collectors.toSet());
    }

    public boolean hasWord(String lemma, String category) {
        return lines.contains("(" + word(lemma, category) + ")");
    }

    public boolean hasForm(WordForm form) {
        return !lines.isEmpty() && lines.contains(line(form));
    }

    public PairEdit withWord(String lemma, String category) {
        return with(List.of(), List.of("(" + word(lemma, category) + ")"));
    }

    public PairEdit withoutWord(String lemma, String category) {
        return with(List.of("(" + word(lemma, category) + ")"), List.of());
    }

    /** Makes these the only forms of the word that are switched off. */
    public PairEdit withForms(String lemma, String category, List<WordForm> forms) {
        return with(
                lines.stream()
                        .filter(line -> line.matches(".* " + Pattern.quote(word(lemma, category)) + "[ )].*"))
                        .sorted()
                        .toList(),
                forms.stream().map(SwitchedOffReadings::line).toList());
    }

    private PairEdit with(List<String> unwanted, List<String> wanted) {
        List<String> gone = unwanted.stream()
                .filter(line -> lines.contains(line) && !wanted.contains(line))
                .toList();
        List<String> added =
                wanted.stream().filter(line -> !lines.contains(line)).toList();
        if (gone.isEmpty() && added.isEmpty()) {
            return PairEdit.NONE;
        }
        PairEdit setup = file.isPresent() ? PairEdit.NONE : STAGE.addTo(mode);
        Path path = file.orElseGet(() -> setup.files().get(0));
        String shown = Stream.concat(
                        gone.stream().map(line -> "- " + line), added.stream().map(line -> "+ " + line))
                .collect(Collectors.joining("\n"));
        List<String> notes = file.isPresent()
                ? List.of()
                : List.of("The source dictionary stays as it is. A new Constraint Grammar after analysis, "
                        + path.getFileName()
                        + ", removes what is switched off, so a build with Apertium will need cg3.");
        return new PairEdit("", notes, setup.parts())
                .and(PairEdit.of(path, shown, text -> changed(path, text, gone, added)));
    }

    private static String changed(Path file, String text, List<String> gone, List<String> added) {
        Matcher list = LIST.matcher(text);
        if (!list.find()) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The list SwitchedOff is not as Pairwright wrote it.",
                    "Give it one reading to a line, and a semicolon on the line after them.");
        }
        List<String> kept = new ArrayList<>(list.group(1)
                .lines()
                .filter(line -> !gone.contains(line.strip()))
                .toList());
        for (String line : added) {
            kept.add(
                    (int) kept.stream()
                            .takeWhile(other -> other.strip().compareTo(line) < 0)
                            .count(),
                    "  " + line);
        }
        return text.substring(0, list.start(1))
                + kept.stream().map(line -> line + "\n").collect(Collectors.joining())
                + text.substring(list.end(1));
    }

    private static String line(WordForm form) {
        Reading reading = Reading.parse(form.lexical());
        return "(" + quoted("<" + Escapes.unescape(form.surface()) + ">") + " "
                + word(reading.lemma(), String.join(" ", reading.tags())) + ")";
    }

    private static String word(String lemma, String tags) {
        return quoted(lemma) + " " + tags;
    }

    /** A word in small letters is found with capitals too, as it is by the analyser. */
    private static String quoted(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"")
                + (text.equals(LetterCase.lower(text)) ? "\"i" : "\"");
    }
}
