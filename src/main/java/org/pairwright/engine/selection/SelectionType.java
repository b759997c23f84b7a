package org.pairwright.engine.selection;

import static org.pairwright.engine.stage.StageTrait.DROPS_READINGS;
import static org.pairwright.engine.stage.StageTrait.HAS_RULES;
import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.Preprocessor;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.source.XmlElement;

/** {@code lrx-proc}. */
public final class SelectionType extends BuiltInType {
    private static final DataFormat<SelectionRules> BINARY = SelectionRules::read;
    private static final StageDescription DESCRIPTION =
            StageDescription.of(StageRole.SELECTION, HAS_RULES, DROPS_READINGS, NEEDS_CONTEXT);

    public static final Preprocessor METALRX = Preprocessor.converter("apertium-metalrx", MetaMacros::expand);
    public static final Preprocessor METALRX_TO_LRX =
            Preprocessor.converter("apertium-metalrx-to-lrx", MetaRepeats::expand);

    public static final SourceCompiler<SelectionRules> LRX_COMP = new SourceCompiler<>("lrx-comp", BINARY, "lrx") {
        @Override
        public SelectionRules compile(List<String> options, BuildInputs inputs) {
            XmlElement source = inputs.xml(0);
            source.children("def-seqs").stream()
                    .flatMap(definitions -> definitions.children("def-set").stream())
                    .forEach(set -> inputs.needsNewRelease(set.at(), "<def-set>"));
            return SelectionRules.compile(source);
        }

        @Override
        public List<String> roots() {
            return List.of("rules", "lrx");
        }
    };

    public SelectionType() {
        super(
                new Program("lrx-proc", "m,max-ent z,null-flush t,trace d,debug", "apertium-lex-tools"),
                DESCRIPTION,
                ToolNames.of("lex", "lex", "lextor"));
    }

    /** A step for rules that are only being tried, and are in no mode yet. */
    public static Step step(Stage rules) {
        return new Step(DESCRIPTION, ProgramCall.of("lrx-proc"), rules);
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.compiled("selection rules", LRX_COMP));
    }

    @Override
    public List<BuildTool> buildTools() {
        return List.of(LRX_COMP, METALRX, METALRX_TO_LRX);
    }

    @Override
    public List<String> includedRules() {
        return List.of("%.autolex.bin: $(BASENAME).%.lrx; lrx-comp $< $@");
    }

    @Override
    public Optional<Pattern> newSyntax() {
        return Optional.of(Pattern.compile("<def-set\\s"));
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        SelectionRules rules = files.read(0, BINARY);
        rules.warnings().forEach(files::warn);
        return new SelectionStage(rules, new SelectionOptions(arguments.has('z'), false, files.release()));
    }
}
