package org.pairwright.engine.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.LookupOptions;
import org.pairwright.engine.format.BoundBlanks;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.tagger.TaggerStage;
import org.pairwright.engine.transfer.BilingualDictionary;
import org.pairwright.engine.transfer.Posttransfer;
import org.pairwright.engine.transfer.Pretransfer;
import org.pairwright.engine.transfer.TransferStage;
import org.pairwright.source.InputException;

/** A call of one of the programs that we implement, with its arguments understood. */
public record CoreProgram(ProgramCall call, Arguments arguments, List<DataFile> files) {
    private static final Map<String, String> FLAGS = Map.of(
            "lt-proc",
            "a,analysis b,bilingual c,case-sensitive d,debugged-gen e,decompose-nouns g,generation i,ignored-chars= "
                    + "r,restore-chars= l,tagged-gen m,tagged-nm-gen n,non-marked-gen o,surf-bilingual "
                    + "p,post-generation x,inter-generation t,transliteration z,null-flush w,dictionary-case "
                    + "C,careful-case I,no-default-ignore W,show-weights N,analyses= L,weight-classes= "
                    + "M,compound-max-elements= s,sao",
            "apertium-tagger",
            "g,tagger p,show-superficial f,first m,mark z,null-flush d,debug",
            "apertium-pretransfer",
            "n,no-surface-forms e,compounds z,null-flush",
            "apertium-posttransfer",
            "z,null-flush",
            "lrx-proc",
            "m,max-ent z,null-flush t,trace d,debug",
            "apertium-transfer",
            "b,from-bilingual n,no-bilingual c,case-sensitive t,trace T,trace_att z,null-flush x,extended=",
            "apertium-interchunk",
            "t,trace z,null-flush",
            "apertium-postchunk",
            "t,trace z,null-flush",
            "apertium-wblank-attach",
            "z",
            "apertium-wblank-detach",
            "z");

    /** What a file argument holds. */
    public enum Role {
        DICTIONARY,
        TAGGER_MODEL,
        SELECTION_RULES,
        TRANSFER_RULES,
        TRANSFER_PATTERNS
    }

    /** A file argument, as written in the call. */
    public record DataFile(String name, Role role) {}

    public static List<String> names() {
        return FLAGS.keySet().stream().sorted().toList();
    }

    /** Nothing for a program that has to run outside, which includes taggers other than the HMM. */
    public static Optional<CoreProgram> of(ProgramCall call) {
        String flags = FLAGS.get(call.program());
        if (flags == null || (call.program().equals("apertium-tagger") && !isHmm(call))) {
            return Optional.empty();
        }
        Arguments arguments = Arguments.parse(call, flags);
        if (lacks(call.program(), arguments)) {
            return Optional.empty();
        }
        List<Role> roles = roles(call.program(), arguments);
        List<String> operands = arguments.operands();
        // Rules alone will do for transfer, since we compile them ourselves.
        int required = roles.size() == 2 ? 1 : roles.size();
        if (operands.size() < required) {
            throw new InputException(
                    call.program() + " is given " + operands.size() + " files, and needs " + roles.size() + ".",
                    "Name its "
                            + roles.stream()
                                    .map(role ->
                                            role.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        List<DataFile> files = IntStream.range(0, Math.min(roles.size(), operands.size()))
                .mapToObj(i -> new DataFile(operands.get(i), roles.get(i)))
                .toList();
        return Optional.of(new CoreProgram(call, arguments, files));
    }

    /** The input and output files, if any follow the data. */
    public List<String> streams() {
        return arguments.operands().subList(files.size(), arguments.operands().size());
    }

    public Stage stage(StageData data) {
        boolean nullFlush = arguments.has('z');
        return switch (call.program()) {
            case "lt-proc" -> lookup(data.dictionary(file(0)));
            case "apertium-tagger" ->
                new TaggerStage(
                        data.tagger(file(0)),
                        new TaggerOptions(arguments.has('p'), arguments.has('f'), arguments.has('m'), nullFlush));
            case "lrx-proc" -> new SelectionStage(data.selection(file(0)), new SelectionOptions(nullFlush));
            case "apertium-wblank-attach" -> BoundBlanks.ATTACH;
            case "apertium-wblank-detach" -> BoundBlanks.DETACH;
            case "apertium-pretransfer" ->
                new Pretransfer(new Pretransfer.Options(arguments.has('n'), arguments.has('e')));
            case "apertium-posttransfer" -> new Posttransfer();
            default ->
                new TransferStage(
                        data.transfer(file(0), files.size() > 1 ? file(1) : ""),
                        new TransferStage.Options(transferInput(data), nullFlush));
        };
    }

    private DictionaryStage lookup(Dictionary dictionary) {
        List<LookupOptions.Flag> flags = arguments.flags().stream()
                .map(flag -> new LookupOptions.Flag(flag.letter(), flag.value()))
                .toList();
        return new DictionaryStage(dictionary, LookupOptions.fromFlags(flags));
    }

    private TransferStage.Input transferInput(StageData data) {
        if (files.size() == 3) {
            return new TransferStage.Input.LookedUp(
                    BilingualDictionary.of(data.dictionary(file(2)).lexicon()));
        }
        return arguments.has('n') ? TransferStage.Input.MONOLINGUAL : TransferStage.Input.TRANSLATED;
    }

    private String file(int index) {
        return files.get(index).name();
    }

    /** With these flags the installed program runs. */
    private static boolean lacks(String program, Arguments arguments) {
        return switch (program) {
            case "lt-proc" -> arguments.has('s');
            case "apertium-transfer" ->
                arguments.has('x') || (arguments.has('c') && !arguments.has('b') && !arguments.has('n'));
            default -> false;
        };
    }

    private static boolean isHmm(ProgramCall call) {
        return !call.hasFlag('x')
                && !call.hasFlag('u')
                && !call.hasFlag('w')
                && call.arguments().stream().noneMatch(word -> word.matches("--(perceptron|unigram|sliding-window).*"));
    }

    private static List<Role> roles(String program, Arguments arguments) {
        List<Role> transfer = List.of(Role.TRANSFER_RULES, Role.TRANSFER_PATTERNS);
        return switch (program) {
            case "lt-proc" -> List.of(Role.DICTIONARY);
            case "apertium-tagger" -> List.of(Role.TAGGER_MODEL);
            case "lrx-proc" -> List.of(Role.SELECTION_RULES);
            case "apertium-interchunk", "apertium-postchunk" -> transfer;
            case "apertium-transfer" ->
                arguments.has('b') || arguments.has('n')
                        ? transfer
                        : List.of(Role.TRANSFER_RULES, Role.TRANSFER_PATTERNS, Role.DICTIONARY);
            default -> List.of();
        };
    }
}
