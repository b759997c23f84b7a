package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.engine.selection.MetaMacros;
import org.pairwright.engine.selection.MetaRepeats;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.Once;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The file that takes a mode's new selection rules: that of its first stage of selection, or one that is yet to be made. */
public final class RuleFile {
    private static final String RULES = "<rules\\b[^>]*>";

    private final TextFile file;
    private final Set<BuildTool> tools;
    private final PairEdit setup;
    private final Once<RuleWeights> weights;

    private RuleFile(TextFile file, Set<BuildTool> tools, PairEdit setup) {
        this.file = file;
        this.tools = tools;
        this.setup = setup;
        weights = new Once<>(() -> RuleWeights.of(parse(file.text()), at -> false));
    }

    /** Empty if the mode has no selection rules that the linguist can write in. */
    static Optional<RuleFile> of(Snapshot mode) {
        return mode.plan(StageRole.SELECTION)
                .flatMap(StagePlan::mainRecipe)
                .filter(recipe -> recipe.tool() == SelectionType.LRX_COMP
                        && EntryFiles.isEditable(mode, recipe.leaves().get(0)))
                .map(recipe -> new RuleFile(
                        EntryFiles.read(mode, recipe.leaves().get(0)),
                        recipe.steps().map(Recipe::tool).collect(Collectors.toSet()),
                        PairEdit.NONE));
    }

    /** Throws an {@link InputException} if the mode has none and none can be added. */
    public static RuleFile orNew(Snapshot mode) {
        return of(mode).orElseGet(() -> {
            PairEdit setup = NewStage.SELECTION.addTo(mode);
            return new RuleFile(TextFile.of(setup.files().get(0), NewStage.SELECTION.empty()), Set.of(), setup);
        });
    }

    public Path path() {
        return file.path();
    }

    public String text() {
        return file.text();
    }

    /** What makes the file a part of the mode; empty if it is one already. */
    public PairEdit setup() {
        return setup;
    }

    /** With every rule taken for the linguist's own. */
    public RuleWeights weights() {
        return weights.get();
    }

    /** A text of the file, as the compiler gets it. */
    public XmlElement parse(String text) {
        XmlElement root = Xml.parse(file.withText(text));
        XmlElement withoutMacros = tools.contains(SelectionType.METALRX) ? MetaMacros.expand(root) : root;
        return tools.contains(SelectionType.METALRX_TO_LRX) ? MetaRepeats.expand(withoutMacros) : withoutMacros;
    }

    public static List<XmlElement> rulesIn(XmlElement root) {
        return DixMarkup.within(root, "rule").toList();
    }

    /**
     * Puts each rule after the others for its word, or else in that word's alphabetical place.
     *
     * @param areMarked whether their comments are marks, which get checksums
     */
    public PairEdit add(List<SelectionRule> rules, boolean areMarked) {
        List<String> markup = rules.stream()
                .map(rule -> String.join("\n", rule.lines()))
                .map(rule -> areMarked ? Mark.signed(rule) : rule)
                .toList();
        return rules.isEmpty()
                ? PairEdit.NONE
                : setup.and(PairEdit.of(
                        path(), String.join("\n", markup).replace("\t", "  "), text -> placed(text, markup)));
    }

    private String placed(String text, List<String> rules) {
        XmlText xml = new XmlText(text);
        List<XmlElement> present = DixMarkup.within(Xml.parse(file.withText(text)), "rules")
                .flatMap(all -> all.children("rule").stream())
                .toList();
        Neighbours neighbours = new Neighbours(xml, present, RuleFile::wordOf);
        List<TextEdit> edits = new ArrayList<>();
        List<String> last = new ArrayList<>();
        for (String rule : Neighbours.sorted(rules, each -> wordOf(DixMarkup.parse(each)))) {
            neighbours
                    .placeOf(wordOf(DixMarkup.parse(rule)))
                    .ifPresentOrElse(
                            place -> edits.add(neighbours.insert(
                                    place,
                                    List.of(xml.indented(rule.lines().toList(), place.indent())
                                            .strip()))),
                            () -> last.addAll(rule.lines().toList()));
        }
        edits.sort(Comparator.comparingInt(TextEdit::start));
        return with(TextEdit.apply(text, edits), last);
    }

    /** The lemma that the rule chooses for. */
    public static String wordOf(XmlElement rule) {
        return DixMarkup.within(rule, "match")
                .filter(match -> !match.children().isEmpty())
                .map(match -> match.attribute("lemma", ""))
                .collect(Collectors.joining(" "));
    }

    /** A stage that makes the choices and no others. */
    static Stage alone(List<Additions.Choice> choices, ApertiumRelease release) {
        return stage(
                choices.stream()
                        .flatMap(choice -> choice.rules("", RuleWeights.NONE).stream())
                        .toList(),
                release);
    }

    /** A stage of these rules alone, read back from their text so that it is what a file would do. */
    public static SelectionStage stage(List<SelectionRule> rules, ApertiumRelease release) {
        return stage(
                DixMarkup.parse(rules.stream()
                        .flatMap(rule -> rule.lines().stream())
                        .collect(Collectors.joining("\n", "<rules>\n", "\n</rules>"))),
                release);
    }

    public static SelectionStage stage(XmlElement root, ApertiumRelease release) {
        return new SelectionStage(SelectionRules.compile(root), new SelectionOptions(false, false, release));
    }

    /** The text with these lines after its rules. */
    public static String with(String text, List<String> rules) {
        if (rules.isEmpty()) {
            return text;
        }
        XmlText xml = withRulesElement(text);
        xml.append(xml.last(RULES).orElseThrow(), "rules", rules);
        return xml.text();
    }

    /** The text with the sequence that stands for a gap of up to so many words, if it lacks it. */
    public static String withGap(String text, int upTo) {
        XmlText xml = withRulesElement(text);
        String start = "<def-seq" + SelectionRule.Word.gapName(upTo) + ">";
        if (xml.last(Pattern.quote(start)).isEmpty()) {
            if (xml.last("<def-seqs\\b").isEmpty()) {
                xml.last("<lrx\\b[^>]*>")
                        .ifPresent(root -> xml.addAfter(root, List.of("\t<def-seqs>", "\t</def-seqs>")));
            }
            String parent = xml.last("<def-seqs\\b").isPresent() ? "def-seqs" : "rules";
            xml.append(
                    xml.find("<" + parent + "\\b[^>]*>").findFirst().orElseThrow(),
                    parent,
                    List.of(start + SelectionRule.Word.gap(upTo).markup() + "</def-seq>"));
        }
        return xml.text();
    }

    /** A file without rules may be an empty {@code <lrx>}. */
    private static XmlText withRulesElement(String text) {
        XmlText xml = new XmlText(text);
        if (xml.last(RULES).isEmpty()) {
            MatchResult root = xml.find("<(\\w+)[^>]*>").findFirst().orElseThrow();
            xml.append(root, root.group(1), List.of("<rules>", "</rules>"));
        }
        return xml;
    }
}
