package org.pairwright.engine.recursive;

import static org.pairwright.engine.stage.StageTrait.BUILDS_TREES;
import static org.pairwright.engine.stage.StageTrait.HAS_RULES;
import static org.pairwright.engine.stage.StageTrait.WORTH_A_THREAD;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pairwright.engine.recursive.compile.RtxCompilation;
import org.pairwright.engine.recursive.compile.RtxCompileOptions;
import org.pairwright.engine.recursive.program.BytecodeReader;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.run.RecursiveOptions;
import org.pairwright.engine.recursive.run.RecursiveRunner;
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
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.TextFile;

/** {@code rtx-proc}. */
public final class RecursiveType extends BuiltInType {
    private static final DataFormat<RecursiveRunner> BINARY =
            file -> RecursiveRunner.of(BytecodeReader.read(file, AtomicFiles.read(file)));

    /** Its options are pairs of words. A file of weights is one of its inputs, which the option names by its place. */
    private static final SourceCompiler<RecursiveRunner> RTX_COMP = new SourceCompiler<>("rtx-comp", BINARY, "rtx") {
        @Override
        public Optional<MakeCommand.Use> read(MakeCommand command) {
            return command.parse("e,exclude= l,lexical= s,summarize S,stats")
                    .filter(parsed -> parsed.operands().size() == 2)
                    .map(parsed -> {
                        List<String> options = new ArrayList<>();
                        List<String> inputs = new ArrayList<>(parsed.operands().subList(0, 1));
                        parsed.values('e').forEach(name -> options.addAll(List.of("-e", name)));
                        for (String weights : parsed.values('l')) {
                            options.addAll(List.of("-l", BuildTool.placeOf(inputs.size())));
                            inputs.add(weights);
                        }
                        return new MakeCommand.Use(
                                options, inputs, parsed.operands().get(1));
                    });
        }

        @Override
        public boolean mayRunOutside() {
            return true;
        }

        @Override
        public RecursiveRunner compile(List<String> options, BuildInputs inputs) {
            Set<String> excluded = new HashSet<>();
            Map<Path, TextFile> texts = new LinkedHashMap<>();
            int input = 0;
            for (int i = 0; i < options.size(); i += 2) {
                if (options.get(i).equals("-e")) {
                    excluded.add(options.get(i + 1));
                } else {
                    TextFile weights = inputs.text(++input);
                    texts.put(weights.path(), weights);
                }
            }
            RtxCompileOptions chosen = new RtxCompileOptions(inputs.release(), List.copyOf(texts.keySet()), excluded);
            Function<Path, TextFile> files = file -> texts.containsKey(file) ? texts.get(file) : inputs.text(0);
            RtxCompilation compiled = inputs.isPreprocessed(0)
                    ? RtxCompilation.of(inputs.xml(0), files, chosen)
                    : RtxCompilation.of(inputs.text(0).path(), files, chosen);
            RecursiveProgram program = compiled.orThrow();
            compiled.diagnostics().forEach(inputs::warn);
            return RecursiveRunner.of(program);
        }
    };

    public RecursiveType() {
        super(
                new Program(
                        "rtx-proc",
                        "a,anaphora b,both e,everything f,filter-trace F,filter m,mode= r,rules s,steps t,trx T,tree z,null-flush",
                        "apertium-recursive"),
                StageDescription.of(
                        "recursive_transfer",
                        "Recursive transfer",
                        StageRole.TRANSFER,
                        HAS_RULES,
                        BUILDS_TREES,
                        WORTH_A_THREAD),
                ToolNames.of("transfer", "transfer"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.compiled("rules", RTX_COMP));
    }

    @Override
    public List<BuildTool> buildTools() {
        return List.of(RTX_COMP);
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(new CompanionProgram("rtx-comp", "apertium-recursive", CompanionProgram.Writes.LAST_FILE));
    }

    @Override
    public List<String> includedRules() {
        return List.of("%.rtx.bin: $(BASENAME).%.rtx; rtx-comp $< $@");
    }

    /** {@code -f}, {@code -r} and {@code -s} write to the error output alone, and so are passed over. */
    @Override
    public Optional<String> unsupportedFlag(Arguments arguments) {
        if (!List.of("", "nest", "flat").contains(arguments.value('m'))) {
            return Optional.of("-m " + arguments.value('m'));
        }
        return arguments.flags().stream()
                .filter(flag -> (arguments.has('T') ? "etb" : "et").indexOf(flag.letter()) >= 0)
                .map(Arguments.Flag::written)
                .findFirst();
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        String flags = arguments.flags().stream()
                .map(flag -> String.valueOf(flag.letter()))
                .collect(Collectors.joining());
        return new RecursiveStage(
                files.read(0, BINARY), RecursiveOptions.of(files.release(), flags, arguments.value('m')));
    }
}
