package org.pairwright.engine.dictionary;

import static org.pairwright.engine.stage.StageTrait.WORTH_A_THREAD;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.dictionary.dix.DixTools;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;

/** {@code lt-proc}, which analyses, translates, generates or post-generates as its flags say. */
public final class LookupType extends BuiltInType {
    private static final String FLAGS = "a,analysis b,bilingual c,case-sensitive d,debugged-gen e,decompose-nouns"
            + " g,generation i,ignored-chars= r,restore-chars= l,tagged-gen m,tagged-nm-gen n,non-marked-gen"
            + " o,surf-bilingual O,surf-bilingual-keep p,post-generation x,inter-generation t,transliteration"
            + " z,null-flush w,dictionary-case C,careful-case I,no-default-ignore W,show-weights N,analyses= L,weight-classes="
            + " M,compound-max-elements= s,sao";

    public LookupType() {
        super(
                new Program("lt-proc", FLAGS, "lttoolbox"),
                StageDescription.of(StageRole.ANALYSIS),
                ToolNames.of("morph", "morph", "anmor"));
    }

    /** Reads a stage's dictionary, which stages with other flags then share. */
    public static Dictionary dictionary(BuildInputs files, int index) {
        return files.prepared(
                index,
                DixTools.BINARY,
                Dictionary.class,
                (compiled, earlier) -> earlier == null ? Dictionary.of(compiled) : earlier.remadeFrom(compiled));
    }

    @Override
    public StageDescription describe(Arguments arguments) {
        StageRole role = roleOf(arguments);
        return role == StageRole.BILINGUAL || role == StageRole.GENERATION
                ? StageDescription.of(role, WORTH_A_THREAD)
                : StageDescription.of(role);
    }

    /** With {@code -b} too, a generator leaves the choice among its forms to a later stage. */
    private static StageRole roleOf(Arguments arguments) {
        return switch (new LookupFlags(arguments).mode()) {
            case ANALYSIS, COMPOUND_ANALYSIS -> StageRole.ANALYSIS;
            case BILINGUAL, BILINGUAL_AFTER_SURFACE, BILINGUAL_KEEPING_SURFACE ->
                arguments.hasAnyOf("gndlm") ? StageRole.GENERATION : StageRole.BILINGUAL;
            case GENERATION -> StageRole.GENERATION;
            case POST_GENERATION, TRANSLITERATION -> StageRole.POSTGENERATION;
        };
    }

    @Override
    public ToolNames toolNames(StageCall call) {
        List<String> debugSuffixes = switch (call.role()) {
            case BILINGUAL -> List.of("biltrans");
            case POSTGENERATION -> call.arguments().has('p') ? List.of("pgen") : List.of("morph", "anmor");
            case GENERATION -> List.of(call.arguments().has('b') ? "biltrans" : "morph");
            default -> List.of("morph", "anmor");
        };
        return new ToolNames(regtestName(call.call()), debugSuffixes);
    }

    /** apertium-regtest knows only these spellings of the flags, and its files have to be found. */
    public static String regtestName(ProgramCall call) {
        List<String> words = call.arguments();
        return words.contains("-g")
                ? "generator"
                : words.contains("-p") ? "postgen" : words.contains("-b") ? "biltrans" : "morph";
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.compiled(
                "dictionary", DixTools.LT_COMP, roleOf(arguments) == StageRole.GENERATION ? "rl" : "lr"));
    }

    @Override
    public List<BuildTool> buildTools() {
        return DixTools.all();
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(
                new CompanionProgram("lt-comp", "lttoolbox-dev", CompanionProgram.Writes.LAST_FILE),
                new CompanionProgram("lt-print", "lttoolbox-dev", CompanionProgram.Writes.OUTPUT_OPTION),
                new CompanionProgram("lt-tmxproc", "lttoolbox", CompanionProgram.Writes.ANYWHERE));
    }

    @Override
    public Optional<String> unsupportedFlag(Arguments arguments) {
        return arguments.has('s') ? Optional.of("-s") : Optional.empty();
    }

    @Override
    public Optional<String> newInCall(Arguments arguments) {
        return firstOfFlags("OM", arguments);
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return new DictionaryStage(dictionary(files, 0), new LookupFlags(arguments).options(files.release()));
    }
}
