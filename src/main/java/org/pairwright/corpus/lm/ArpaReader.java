package org.pairwright.corpus.lm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pairwright.corpus.lm.NgramTree.ROOT;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.corpus.align.Words;
import org.pairwright.source.Accents;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.StrictReader;

/** Reads ARPA as any toolkit writes it: in any order, pruned, and with or without {@code <unk>}. */
final class ArpaReader {
    private static final Pattern COUNT = Pattern.compile("ngram\\s+(\\d)\\s*=\\s*(\\d{1,10})");
    private static final String WRITE_AGAIN = "Mend the line, or write the model again.";

    private final Path file;
    private final BufferedReader in;
    private final Words words = Words.of(LanguageModel.MARKERS);
    private final NgramTree tree = new NgramTree();
    private final Set<String> unknownSpellings = new HashSet<>();
    private int lineNumber;
    private String line = "";

    private ArpaReader(Path file, BufferedReader in) {
        this.file = file;
        this.in = in;
    }

    static LanguageModel read(InputStream in, Path file) throws IOException {
        return new ArpaReader(
                        file,
                        new BufferedReader(new StrictReader(
                                in,
                                file,
                                UTF_8,
                                "Give an ARPA file in UTF-8. Another toolkit's binary must be written as ARPA first.")))
                .model();
    }

    private LanguageModel model() throws IOException {
        List<Long> counts = counts();
        for (int length = 1; length <= counts.size(); length++) {
            expect("\\" + length + "-grams:");
            long found = 0;
            while (advance() && !line.startsWith("\\")) {
                ngram(length);
                found++;
            }
            if (found != counts.get(length - 1)) {
                throw mistake(
                        "There are " + found + " " + length + "-grams, but the header says " + counts.get(length - 1)
                                + ".",
                        "Copy the file again if it was cut short, or mend the header.");
            }
        }
        expect("\\end\\");
        for (int marker = 0; marker < LanguageModel.MARKERS.size(); marker++) {
            if (tree.find(ROOT, marker) == ROOT) {
                int gram = tree.add(ROOT, marker);
                tree.logProbability[gram] = LanguageModel.NEVER;
            }
        }
        link();
        return Packing.pack(tree, composedWords(), counts.size());
    }

    /** Text comes with its accents joined. A word that the model has in both forms keeps its two entries. */
    private Words composedWords() {
        Words composed = new Words();
        for (String word : words.all()) {
            String joined = Accents.composed(word);
            boolean isTaken = words.find(joined) != Words.UNKNOWN || composed.find(joined) != Words.UNKNOWN;
            composed.add(isTaken ? word : joined);
        }
        return composed;
    }

    private List<Long> counts() throws IOException {
        while (!line.replace("\uFEFF", "").equals("\\data\\")) {
            if (!advance()) {
                throw new InputException(
                        SourceLocation.of(file),
                        "This is not a language model: it has no \\data\\ line.",
                        "Give an ARPA file. Another toolkit's binary must be written as ARPA first.");
            }
        }
        List<Long> counts = new ArrayList<>();
        while ((advance() && !line.startsWith("\\")) || counts.isEmpty()) {
            if (counts.size() == LanguageModel.MAX_ORDER) {
                throw mistake(
                        "The model's order is above " + LanguageModel.MAX_ORDER + ".", "Train one of a lower order.");
            }
            Matcher count = COUNT.matcher(line);
            if (!count.matches() || Integer.parseInt(count.group(1)) != counts.size() + 1) {
                throw mistake("Expected \"ngram " + (counts.size() + 1) + "=COUNT\" here.", WRITE_AGAIN);
            }
            counts.add(Long.parseLong(count.group(2)));
        }
        return counts;
    }

    private void ngram(int length) {
        StringTokenizer fields = new StringTokenizer(line, " \t");
        int extra = fields.countTokens() - length - 1;
        if (extra < 0 || extra > 1) {
            throw mistake("Expected a score, " + length + " word(s) and perhaps a back-off weight.", WRITE_AGAIN);
        }
        float score = number(fields.nextToken());
        int gram = ROOT;
        int known = tree.size;
        boolean hasUnknown = false;
        for (int i = 1; i <= length; i++) {
            String word = fields.nextToken();
            String spelt = word.equals("<UNK>") ? "<unk>" : word;
            int id = length == 1 ? words.add(spelt) : words.find(spelt);
            if (id == LanguageModel.UNKNOWN) {
                hasUnknown = true;
                unknownSpellings.add(word);
            }
            if (length > 1 && tree.find(ROOT, id) == ROOT) {
                throw mistake("The word \"" + word + "\" is not among the 1-grams.", WRITE_AGAIN);
            }
            known = tree.size;
            gram = tree.add(gram, id);
            if (tree.size > known) {
                tree.logProbability[gram] = Float.NaN;
            }
        }
        // With both <unk> and <UNK> the later counts, as in KenLM.
        if (tree.size == known && !(hasUnknown && unknownSpellings.size() > 1)) {
            throw mistake("This " + length + "-gram is listed twice.", WRITE_AGAIN);
        }
        tree.logProbability[gram] = score;
        tree.logBackoff[gram] = extra == 0 ? 0 : number(fields.nextToken());
    }

    /** Finds each n-gram's suffix, and gives a context that pruning left out the score that backing off would. */
    private void link() {
        for (int gram : tree.shortestFirst()) {
            int shorter = tree.context[gram];
            float backoff = 0;
            while (shorter != ROOT && tree.suffix[gram] == ROOT) {
                backoff += tree.logBackoff[shorter];
                shorter = tree.suffix[shorter];
                tree.suffix[gram] = tree.find(shorter, tree.word[gram]);
            }
            if (Float.isNaN(tree.logProbability[gram])) {
                tree.logProbability[gram] = backoff + tree.logProbability[tree.suffix[gram]];
            }
        }
    }

    private float number(String text) {
        try {
            float value = text.equalsIgnoreCase("-inf") ? LanguageModel.NEVER : Float.parseFloat(text);
            if (value < Float.POSITIVE_INFINITY) {
                return Math.max(value, LanguageModel.NEVER);
            }
        } catch (NumberFormatException e) {
            throw notANumber(text);
        }
        throw notANumber(text);
    }

    private InputException notANumber(String text) {
        return mistake("\"" + text + "\" is not a number.", WRITE_AGAIN);
    }

    private void expect(String heading) {
        if (!line.equals(heading)) {
            throw mistake("Expected " + heading + " here.", "Copy the file again if it was cut short.");
        }
    }

    /** Moves to the next line that holds anything. */
    private boolean advance() throws IOException {
        Progress.stopIfCancelled();
        for (String next = in.readLine(); next != null; next = in.readLine()) {
            lineNumber++;
            line = next.trim();
            if (!line.isEmpty()) {
                return true;
            }
        }
        line = "";
        return false;
    }

    private InputException mistake(String problem, String remedy) {
        return new InputException(new SourceLocation(file, lineNumber, 1), problem, remedy);
    }
}
