package org.pairwright.engine.transfer;

import static org.pairwright.engine.stage.StageTrait.HAS_RULES;
import static org.pairwright.engine.stage.StageTrait.READS_CHUNKS;
import static org.pairwright.engine.stage.StageTrait.WORTH_A_THREAD;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pairwright.engine.dictionary.LookupType;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.fst.BinaryInput;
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

    private static final BuildTool FILTER = Preprocessor.filter("apertium-filter-rules", VariantFilter::apply);

    public static final TransferType TRANSFER = new TransferType(
            new Program(
                    "apertium-transfer",
                    "b,from-bilingual n,no-bilingual c,case-sensitive t,trace T,trace_att z,null-flush x,extended=",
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
                new Program("apertium-" + name, "t,trace z,null-flush", "apertium"),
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
    public Stage load(Arguments arguments, BuildInputs files) {
        XmlElement source = files.xml(0);
        TransferRules rules = files.has(1)
                ? TransferRules.installed(source, BinaryInput.open(files.file(1)))
                : TransferRules.compile(source);
        rules.warnings().forEach(files::warn);
        TransferStage.Input input =
                arguments.has('n') ? TransferStage.Input.MONOLINGUAL : TransferStage.Input.TRANSLATED;
        if (looksUp(arguments)) {
            input = new TransferStage.Input.LookedUp(
                    BilingualDictionary.of(LookupType.dictionary(files, 2).lexicon()));
        }
        return new TransferStage(rules, new TransferStage.Options(input, arguments.has('z')));
    }

    @Override
    public List<String> differencesFromFreshBuild(List<Path> files) {
        return files.size() < 2
                ? List.of()
                : TransferRules.differencesFromFreshBuild(Xml.read(files.get(0)), BinaryInput.open(files.get(1)));
    }

    private boolean looksUp(Arguments arguments) {
        return !describe(arguments).has(READS_CHUNKS) && !arguments.hasAnyOf("bn");
    }
}
