package org.pairwright.engine.transfer;

import static org.pairwright.engine.stage.StageTrait.HAS_RULES;
import static org.pairwright.engine.stage.StageTrait.READS_CHUNKS;
import static org.pairwright.engine.stage.StageTrait.WORTH_A_THREAD;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.LookupType;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.Preprocessor;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** {@code apertium-transfer}, {@code apertium-interchunk} and {@code apertium-postchunk}. */
public final class TransferType extends BuiltInType {
    /** We compile the rule file itself, so only an outside program waits for this. */
    private static final BuildTool PREPROCESS = new BuildTool("apertium-preprocess-transfer");

    private static final BuildTool FILTER = new Preprocessor(
            "apertium-filter-rules",
            command -> command.asFilter(Math.max(1, command.arguments().size() - 1)),
            VariantFilter::apply);

    public static final TransferType TRANSFER = new TransferType(
            new Program(
                    "apertium-transfer",
                    "b,from-bilingual n,no-bilingual c,case-sensitive t,trace T,trace_att z,null-flush x,extended= w,dictionary-case",
                    "apertium"),
            StageDescription.of(StageRole.TRANSFER, HAS_RULES, WORTH_A_THREAD),
            ToolNames.of("chunker", "chunker", "transfer"));
    public static final TransferType INTERCHUNK = ofChunks("interchunk", "Interchunk");
    public static final TransferType POSTCHUNK = ofChunks("postchunk", "Postchunk");

    private TransferType(Program program, StageDescription description, ToolNames names) {
        super(program, description, names);
    }

    private static TransferType ofChunks(String name, String title) {
        return new TransferType(
                new Program("apertium-" + name, "t,trace z,null-flush w,dictionary-case", "apertium"),
                StageDescription.of(name, title, StageRole.TRANSFER, HAS_RULES, READS_CHUNKS, WORTH_A_THREAD),
                ToolNames.of(name, name));
    }

    @Override
    public ToolNames toolNames(StageCall call) {
        return call.arguments().has('n') ? ToolNames.of("chunker", "transfer2") : super.toolNames(call);
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        DataFile rules = DataFile.source("transfer rules", "t1x");
        DataFile patterns = DataFile.byProduct("transfer patterns", PREPROCESS);
        return looksUp(arguments)
                ? List.of(rules, patterns, DataFile.compiled("dictionary", DixTools.LT_COMP, "lr"))
                : List.of(rules, patterns);
    }

    @Override
    public List<BuildTool> buildTools() {
        return List.of(PREPROCESS, FILTER);
    }

    @Override
    public Optional<String> unsupportedFlag(Arguments arguments) {
        return arguments.has('x')
                ? Optional.of("-x")
                : Optional.of("-c").filter(flag -> arguments.has('c') && looksUp(arguments));
    }

    @Override
    public Optional<String> newInCall(Arguments arguments) {
        return firstOfFlags("w", arguments);
    }

    @Override
    public Optional<Pattern> newSyntax() {
        return Optional.of(Pattern.compile("shifting\\s*=\\s*[\"'][0-9]"));
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        XmlElement source = files.xml(0);
        TransferDialect dialect = new TransferDialect(files.release(), arguments.has('w'));
        TransferRules rules = files.has(1)
                ? TransferRules.installed(source, BinaryInput.open(files.file(1)), dialect)
                : TransferRules.compile(source, dialect);
        rules.warnings().forEach(files::warn);
        TransferStage.Input input =
                arguments.has('n') ? TransferStage.Input.MONOLINGUAL : TransferStage.Input.TRANSLATED;
        if (looksUp(arguments)) {
            Dictionary dictionary = LookupType.dictionary(files, 2);
            input = new TransferStage.Input.LookedUp(
                    dialect.isOld()
                            ? BilingualDictionary.of(dictionary.lexicon())
                            : new BilingualDictionary.Spoiling(dictionary));
        }
        return new TransferStage(rules, new TransferStage.Options(input, arguments.has('z')));
    }

    @Override
    public List<String> differencesFromFreshBuild(List<Path> files, ApertiumRelease release) {
        return files.size() < 2
                ? List.of()
                : TransferRules.differencesFromFreshBuild(
                        Xml.read(files.get(0)), BinaryInput.open(files.get(1)), release);
    }

    private boolean looksUp(Arguments arguments) {
        return !describe(arguments).has(READS_CHUNKS) && !arguments.hasAnyOf("bn");
    }
}
