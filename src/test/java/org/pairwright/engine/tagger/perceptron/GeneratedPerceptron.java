package org.pairwright.engine.tagger.perceptron;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.testing.Dice;

/** Writes a seeded model whose features use every instruction but those of a tagset. Its weights often tie. */
public final class GeneratedPerceptron {
    private static final List<String> VALUES = List.of(
            "a",
            "b",
            "ab",
            "Ab",
            "Ã©",
            "©",
            "n",
            "v",
            "pl",
            "n.pl",
            "a.b",
            "sent",
            ".",
            "t",
            "f",
            "-1",
            "0",
            "1",
            "2",
            "3",
            "!UT!",
            "!TUF!",
            "!TOF!",
            "!TOK_OVERFLOW!",
            "!SURF_UNDERFLOW!");

    private final Dice dice;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private GeneratedPerceptron(long seed) {
        dice = new Dice(seed);
    }

    public static byte[] bytes(long seed) {
        return new GeneratedPerceptron(seed).model(VALUES);
    }

    /** For fuzzing, where damage should mostly hit the programs. */
    public static byte[] withoutManyWeights(long seed) {
        return new GeneratedPerceptron(seed).model(VALUES.subList(0, 1));
    }

    private byte[] model(List<String> values) {
        int features = 2 + dice.below(6);
        number(1 + dice.below(6));
        texts(List.of("a", "n"));
        number(1);
        texts(List.of("ab", "n", "pl"));
        texts(Stream.generate(this::feature).limit(features).toList());
        texts(List.of(code("PUSHADDR GETWRD EXWRDLEMMA")));
        text(dice.oneIn(3) ? code("PUSHWRDADDR PUSHINT 0 EQ") : "");
        number(0);
        number((long) features * values.size() * (1 + values.size()));
        for (char feature = 0; feature < features; feature++) {
            for (String first : values) {
                weigh(List.of(String.valueOf(feature), first));
                for (String second : values) {
                    weigh(List.of(String.valueOf(feature), first, second));
                }
            }
        }
        return out.toByteArray();
    }

    private String feature() {
        return code((dice.oneIn(4) ? truth() + " DIEIFFALSE " : "")
                + dice.some(1, 2, " ", () -> switch (dice.below(5)) {
                    case 0 -> truth() + " FCATBOOL";
                    case 1 -> integer() + " FCATINT";
                    case 2 -> textList() + " FCATSTRARR";
                    default -> string() + " FCATSTR";
                }));
    }

    private String word() {
        return "PUSHTOKADDR"
                + dice.pick(
                        "",
                        "",
                        " ADI 255",
                        " PUSHINT 254 ADD",
                        " ADI 1",
                        " ADI 2 CLAMPTOKADDR",
                        " ADI 254 CLAMPTAGGEDTOKADDR");
    }

    private String address() {
        return dice.pick(
                        "PUSHADDR",
                        word() + " PUSHWRDADDR",
                        "PUSHADDR PUSHINT 0 PUSHINT " + dice.pick("255", "254", "1") + " ADD2")
                + dice.pick("", " ADJADDR", " CLAMPADDR");
    }

    private String morpheme() {
        return dice.oneIn(3)
                ? word() + " EXWRDARR" + dice.pick("", " SLICE 255 0") + " SUBSCRIPT " + dice.below(2)
                : address() + " GETWRD";
    }

    private String textList() {
        return dice.oneIn(3)
                ? word() + " EXWRDARR FOREACHINIT FOREACH 0 5 GETVAR 0 EXWRDLEMMA ENDFOREACH 8"
                : morpheme() + " EXTAGS" + dice.pick("", " SLICE 0 1", " SLICE 1 0");
    }

    private String string() {
        return dice.pick(
                        "GETGVAR 0",
                        word() + " EXTOKSURF" + dice.pick("", " LOWER"),
                        morpheme() + " EXWRDLEMMA",
                        textList() + " JOIN 255",
                        textList() + " SUBSCRIPT 1")
                + dice.pick("", "", " SLICE 255 0", " SLICE 0 1");
    }

    private String integer() {
        return dice.pick(
                "SENTLENTOK",
                "SENTLENTAGGEDTOK",
                "PUSHWRDADDR DUP ADD",
                "PUSHADDR DUP2 ADD ADD ADD",
                "PUSHTOKADDR TOKLENWRD",
                word(),
                string() + " STRLEN",
                textList() + " ARRLEN");
    }

    private String truth() {
        return dice.pick(
                        integer() + " " + integer() + " " + dice.pick("LT", "LTE", "GT", "GTE", "EQ", "NEQ"),
                        string() + dice.pick(" STREQ 0", " STRIN 0", " HASSUBSTR 1"),
                        textList() + dice.pick(" SETHASANY 0", " SETHASALL 0"),
                        word() + dice.pick(" ISVALIDTOKADDR", " ISVALIDTAGGEDTOKADDR"),
                        address() + " ISVALIDADDR")
                + dice.pick("", " NOT");
    }

    private static String code(String program) {
        return Stream.of(program.split(" ", 0))
                .map(word -> Character.toString(
                        word.matches("\\d+")
                                ? Integer.parseInt(word)
                                : List.of(Opcode.values()).indexOf(Opcode.valueOf(word))))
                .collect(Collectors.joining());
    }

    private void weigh(List<String> name) {
        texts(name);
        number(Double.doubleToLongBits((dice.below(5) - 2) * 0.1));
    }

    private void texts(List<String> texts) {
        number(texts.size());
        texts.forEach(this::text);
    }

    private void text(String text) {
        number(text.length());
        text.chars().forEach(this::number);
    }

    private void number(long value) {
        int size = Math.max(1, Long.BYTES - Long.numberOfLeadingZeros(value) / Byte.SIZE);
        out.write(size);
        for (int i = size - 1; i >= 0; i--) {
            out.write((int) (value >>> (Byte.SIZE * i)));
        }
    }
}
