package org.pairwright.engine.stream;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Characters as Apertium's programs know them, by Unicode 15. Java 17 knows Unicode 13, so what came since is listed
 * here, but for punctuation, which no stage tells from an unassigned character.
 */
public final class Unicode {
    /** No character below this was added. */
    private static final int FIRST_ADDED = 0x870;

    /** Java finds a type through one of several classes, which is slow once it has met them all. */
    private static final byte[] COMMON_TYPES = new byte[0x530];

    static {
        for (int character = 0; character < COMMON_TYPES.length; character++) {
            COMMON_TYPES[character] = (byte) Character.getType(character);
        }
    }

    private record Range(int last, int type) {}

    /** Loaded when a character that Java does not know is first met. */
    private static final class Added {
        static final NavigableMap<Integer, Range> RANGES = new TreeMap<>();

        static {
            add(Character.UPPERCASE_LETTER, "2C2F A7C0 A7D0 A7D6 A7D8 10570-1057A 1057C-1058A 1058C-10592 10594-10595");
            add(
                    Character.LOWERCASE_LETTER,
                    "2C5F A7C1 A7D1 A7D3 A7D5 A7D7 A7D9 10597-105A1 105A3-105B1 105B3-105B9 105BB-105BC "
                            + "1DF00-1DF09 1DF0B-1DF1E 1DF25-1DF2A");
            add(
                    Character.MODIFIER_LETTER,
                    "8C9 A7F2-A7F4 10780-10785 10787-107B0 107B2-107BA 1AFF0-1AFF3 1AFF5-1AFFB 1AFFD-1AFFE "
                            + "1E030-1E06D 1E4EB");
            add(
                    Character.OTHER_LETTER,
                    "870-887 889-88E 8B5 8C8 C5D CDD 170D 171F 1B4C 9FFD-9FFF 10F70-10F81 11071-11072 11075 "
                            + "1123F-11240 11740-11746 11AB0-11ABF 11F02 11F04-11F10 11F12-11F33 12F90-12FF0 1342F "
                            + "13441-13446 16A70-16ABE 1B11F-1B122 1B132 1B155 1DF0A 1E290-1E2AD 1E4D0-1E4EA "
                            + "1E7E0-1E7E6 1E7E8-1E7EB 1E7ED-1E7EE 1E7F0-1E7FE 2A6DE-2A6DF 2B735-2B739 31350-323AF");
            add(
                    Character.NON_SPACING_MARK,
                    "898-89F 8CA-8D2 C3C ECE 180F 1AC1-1ACE 1DFA 10EFD-10EFF 10F82-10F85 11070 11073-11074 "
                            + "110C2 11241 11F00-11F01 11F36-11F3A 11F40 11F42 13440 13447-13455 1CF00-1CF2D "
                            + "1CF30-1CF46 1E08F 1E2AE 1E4EC-1E4EF");
            add(Character.COMBINING_SPACING_MARK, "CF3 1715 11F03 11F34-11F35 11F3E-11F3F 11F41");
            add(Character.DECIMAL_DIGIT_NUMBER, "11F50-11F59 16AC0-16AC9 1E4F0-1E4F9");
            add(Character.OTHER_NUMBER, "1D2C0-1D2D3");
            add(Character.FORMAT, "890-891 13439-1343F");
            add(Character.CURRENCY_SYMBOL, "20C0");
            add(Character.MODIFIER_SYMBOL, "888 FBC2");
            add(
                    Character.OTHER_SYMBOL,
                    "FD40-FD4F FDCF FDFE-FDFF 1CF50-1CFC3 1D1E9-1D1EA 1F6DC-1F6DF 1F774-1F776 1F77B-1F77F "
                            + "1F7D9 1F7F0 1F979 1F9CC 1FA75-1FA77 1FA7B-1FA7C 1FA87-1FA88 1FAA9-1FAAF 1FAB7-1FABD "
                            + "1FABF 1FAC3-1FAC5 1FACE-1FACF 1FAD7-1FADB 1FAE0-1FAE8 1FAF0-1FAF8");
        }

        private static void add(int type, String ranges) {
            for (String range : ranges.split(" ", 0)) {
                String[] ends = range.split("-", 0);
                RANGES.put(Integer.parseInt(ends[0], 16), new Range(Integer.parseInt(ends[ends.length - 1], 16), type));
            }
        }
    }

    private Unicode() {}

    /** As {@link Character#getType(int)}. */
    public static int type(int character) {
        if (character < COMMON_TYPES.length) {
            return character < 0 ? Character.UNASSIGNED : COMMON_TYPES[character];
        }
        int type = Character.getType(character);
        if (character < FIRST_ADDED || type != Character.UNASSIGNED) {
            return type;
        }
        Map.Entry<Integer, Range> range = Added.RANGES.floorEntry(character);
        return range != null && character <= range.getValue().last()
                ? range.getValue().type()
                : type;
    }

    public static boolean isLetter(int character) {
        int type = type(character);
        return type >= Character.UPPERCASE_LETTER && type <= Character.OTHER_LETTER;
    }

    public static boolean isDigit(int character) {
        return type(character) == Character.DECIMAL_DIGIT_NUMBER;
    }

    public static boolean isLetterOrDigit(int character) {
        return isLetter(character) || isDigit(character);
    }

    public static int lower(int character) {
        return character < FIRST_ADDED || Character.isDefined(character)
                ? Character.toLowerCase(character)
                : character + distanceToSmall(character);
    }

    public static int upper(int character) {
        if (character < FIRST_ADDED || Character.isDefined(character)) {
            return Character.toUpperCase(character);
        }
        for (int distance : new int[] {1, 39, 48}) {
            if (distanceToSmall(character - distance) == distance) {
                return character - distance;
            }
        }
        return character;
    }

    /** The added capitals are one Glagolitic, four Latin and all of Vithkuqi. For any other character, 0. */
    private static int distanceToSmall(int character) {
        if (Character.isDefined(character) || type(character) != Character.UPPERCASE_LETTER) {
            return 0;
        }
        return character == 0x2C2F ? 48 : Character.isBmpCodePoint(character) ? 1 : 39;
    }
}
