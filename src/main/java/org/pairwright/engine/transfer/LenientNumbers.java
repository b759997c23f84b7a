package org.pairwright.engine.transfer;

/** Numbers as Apertium reads them: the digits that come first, whatever follows, and 0 if there are none. */
final class LenientNumbers {
    /** More than any position, and small enough to be the size of an array. */
    private static final int LARGEST = 9999;

    private LenientNumbers() {}

    static int of(String text) {
        String number = text.strip();
        return number.startsWith("-") ? -leading(number, 1) : leading(number, number.startsWith("+") ? 1 : 0);
    }

    static int leading(String text, int from) {
        int value = 0;
        for (int i = from; i < text.length() && Character.isDigit(text.charAt(i)); i++) {
            value = Math.min(LARGEST, 10 * value + Character.digit(text.charAt(i), 10));
        }
        return value;
    }
}
