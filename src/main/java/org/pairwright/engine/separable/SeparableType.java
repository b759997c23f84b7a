package org.pairwright.engine.separable;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.MakeCommand;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.source.XmlElement;

/** {@code lsx-proc}. */
public final class SeparableType extends BuiltInType {
    private static final DataFormat<SeparableDictionary> BINARY = new DataFormat.Writable<>() {
        @Override
        public byte[] write(SeparableDictionary dictionary) {
            return dictionary.compiled().toBytes();
        }

        @Override
        public SeparableDictionary read(Path name, byte[] bytes) {
            return new SeparableDictionary(CompiledDictionary.read(new BinaryInput(name, bytes)));
        }
    };

    private static final SourceCompiler<SeparableDictionary> LSX_COMP = new LsxComp();

    public SeparableType() {
        super(
                new Program("lsx-proc", "p,postgen r,repeat w,dictionary-case z,null-flush", "apertium-separable"),
                StageDescription.of(
                        "separable",
                        "Separable words",
                        StageRole.OTHER,
                        StageTrait.HAS_RULES,
                        StageTrait.NEEDS_CONTEXT),
                ToolNames.of("autoseq", "autoseq"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.compiled("separable words", LSX_COMP, "lr"));
    }

    @Override
    public List<BuildTool> buildTools() {
        return List.of(LSX_COMP);
    }

    /** It is run for what ours lacks, such as {@code --debug}. */
    @Override
    public List<CompanionProgram> companions() {
        return List.of(new CompanionProgram("lsx-comp", "lttoolbox-dev", CompanionProgram.Writes.LAST_FILE));
    }

    @Override
    public List<String> includedRules() {
        return List.of(
                "%.autoseq.bin: $(BASENAME).%.lsx; lsx-comp lr $< $@",
                "%.revautoseq.bin: $(BASENAME).%.lsx; lsx-comp rl $< $@");
    }

    @Override
    public ToolNames toolNames(StageCall call) {
        return call.arguments().has('p') ? ToolNames.of("postgen", "pgen") : super.toolNames(call);
    }

    @Override
    public Optional<String> newInCall(Arguments arguments) {
        return firstOfFlags("p", arguments);
    }

    @Override
    public Optional<Pattern> newSyntax() {
        return Optional.of(Pattern.compile("<f\\s*/>"));
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        boolean hasReadings = arguments.has('p');

        return new SeparableStage(
                files.read(0, BINARY),
                new SeparableOptions(
                        arguments.has('w'),
                        arguments.has('r'),
                        hasReadings,
                        hasReadings || files.release().isAtLeast(ApertiumRelease.V3_9)));
    }

    /** It is {@code lt-comp} by another name, and keeps its source so that a trace can name entries. */
    private static final class LsxComp extends SourceCompiler<SeparableDictionary> {
        LsxComp() {
            super("lsx-comp", BINARY, "lsx");
        }

        @Override
        public Optional<MakeCommand.Use> read(MakeCommand command) {
            return DixTools.LT_COMP.read(command);
        }

        @Override
        public SeparableDictionary compile(List<String> options, BuildInputs inputs) {
            firstSlash(inputs.xml(0)).ifPresent(slash -> inputs.needsNewRelease(slash.at(), "<f/>"));
            return withSource(new SeparableDictionary(DixTools.LT_COMP.compile(options, inputs)), options, inputs);
        }

        @Override
        public SeparableDictionary withSource(SeparableDictionary binary, List<String> options, BuildInputs inputs) {
            return new SeparableDictionary(binary.compiled(), inputs.xml(0), DixOptions.parse(options));
        }

        @Override
        public boolean isSlow() {
            return true;
        }

        @Override
        public List<String> roots() {
            return DixTools.LT_COMP.roots();
        }

        @Override
        public List<String> optionsFor(boolean rightToLeft, String variant) {
            return DixTools.LT_COMP.optionsFor(rightToLeft, variant);
        }

        private static Optional<XmlElement> firstSlash(XmlElement element) {
            Optional<XmlElement> found = element.is("f") ? Optional.of(element) : Optional.empty();
            for (XmlElement child : element.children()) {
                found = found.isPresent() ? found : firstSlash(child);
            }
            return found;
        }
    }
}
