package org.pairwright.engine.cg;

import static org.pairwright.engine.stage.StageTrait.DROPS_READINGS;
import static org.pairwright.engine.stage.StageTrait.HAS_RULES;
import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;
import static org.pairwright.engine.stage.StageTrait.WORTH_A_THREAD;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.engine.cg.binary.CompiledGrammar;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.run.RunnerOptions;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.source.InputException;

/** {@code cg-proc}. */
public final class GrammarType extends BuiltInType {
    public static final StageDescription DESCRIPTION = StageDescription.of(
            "constraint_grammar",
            "Constraint Grammar",
            StageRole.DISAMBIGUATION,
            HAS_RULES,
            DROPS_READINGS,
            NEEDS_CONTEXT,
            WORTH_A_THREAD);

    private static final DataFormat<LoadedGrammar> BINARY = LoadedGrammar::read;
    private static final SourceCompiler<LoadedGrammar> CG_COMP = new GrammarSourceCompiler(BINARY);

    public GrammarType() {
        super(
                new Program("cg-proc", "d t w n g 1 z,null-flush s= f= r=", "cg3"),
                DESCRIPTION,
                ToolNames.of("disam", "disam"));
    }

    @Override
    public Optional<String> unsupportedFlag(Arguments arguments) {
        return arguments.flags().stream()
                .filter(flag -> "tsfr".indexOf(flag.letter()) >= 0)
                .map(flag -> "-" + flag.letter())
                .findFirst();
    }

    /** The older SWITCH has a WITH too, but no braces. */
    @Override
    public Optional<Pattern> newSyntax() {
        return Optional.of(
                Pattern.compile(
                        "(?m)^\\h*+(\"<[^>\\n]*+>\"\\w*+\\h++)?((COPYCOHORT|SWITCHPARENT|REMPARENT|CMDARGS)\\b|WITH\\b[^;{]*+\\{)|^[^#\\n]*\\bLVAR:"));
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return new GrammarStage(files.read(0, BINARY), RunnerOptions.of(files.release(), arguments));
    }

    /** The other programs' trace flags write to standard error only. */
    @Override
    public List<String> debugFlags() {
        return List.of("-t");
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.compiled("grammar", CG_COMP));
    }

    @Override
    public List<BuildTool> buildTools() {
        return List.of(CG_COMP);
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(
                new CompanionProgram("cg-comp", "cg3", CompanionProgram.Writes.LAST_FILE),
                new CompanionProgram("cg-mwesplit", "cg3", CompanionProgram.Writes.ANYWHERE));
    }

    @Override
    public List<String> includedRules() {
        return List.of("%.rlx.bin: $(BASENAME).%.rlx; cg-comp $< $@");
    }

    /** An {@code EXTERNAL} rule starts any program. One may hide in a file that we cannot read as a compiled grammar. */
    @Override
    public boolean startsPrograms(Arguments arguments, Path workingFolder) {
        try {
            Path file = workingFolder.resolve(arguments.operands().get(0));
            if (Files.notExists(file)) {
                return false;
            }
            Grammar grammar = CompiledGrammar.read(file);
            return grammar.rules().isEmpty()
                    ? !grammar.unsupported().isEmpty()
                    : grammar.rules().stream().anyMatch(rule -> rule.type() == RuleType.EXTERNAL);
        } catch (InputException | InvalidPathException e) {
            return true;
        }
    }

    @Override
    public boolean forgetsAtNul(Arguments arguments) {
        return !arguments.has('f');
    }
}
