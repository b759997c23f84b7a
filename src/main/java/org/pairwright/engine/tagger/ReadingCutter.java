package org.pairwright.engine.tagger;

import java.util.List;
import org.pairwright.engine.stream.Escapes;

/**
 * Labels one reading. Where no label covers all of a joined reading such as {@code de<pr>+el<det>}, it is cut at the
 * last {@code +} that a label reaches. The n-th pieces of all of a word's readings then compete as its n-th part.
 */
final class ReadingCutter {
    private final TaggerModel model;
    private final List<LabelledReadings> parts;
    private final String reading;
    private final LabelPatterns.Walk walk;
    private int part;
    private int pieceStart;
    private int position;
    /** The last character before the latest {@code +} that a label reaches. Equal to the piece's start when none. */
    private int joint;

    private int jointLabel = LabelPatterns.NO_LABEL;

    private ReadingCutter(TaggerModel model, List<LabelledReadings> parts, String reading) {
        this.model = model;
        this.parts = parts;
        this.reading = reading;
        walk = model.patterns().walk();
    }

    /** Offers the reading's pieces to the parts, adding parts as needed. */
    static void distribute(String reading, List<LabelledReadings> parts, TaggerModel model) {
        new ReadingCutter(model, parts, reading).distribute();
    }

    private void distribute() {
        while (position < reading.length()) {
            readSymbol();
            boolean unlabelled = position == reading.length() && walk.label() == LabelPatterns.NO_LABEL;
            if (walk.isStuck() || unlabelled) {
                if (joint == pieceStart) {
                    parts.get(part).offer(model.undefined(), rest());
                    return;
                }
                cutAtJoint();
            }
        }
        if (walk.label() != LabelPatterns.NO_LABEL) {
            parts.get(part).offer(walk.label(), rest());
        } else if (part == 0) {
            parts.get(0).offer(model.undefined(), rest());
        } else {
            keepWhole();
        }
    }

    private void readSymbol() {
        char letter = reading.charAt(position);
        if (letter == '<') {
            int close = Escapes.indexOf(reading, '>', position + 1);
            walk.tag(close < 0 ? "" : reading.substring(position, close + 1));
            position = Math.max(position, close) + 1;
            return;
        }
        if (letter == '+' && position > 0 && walk.label() != LabelPatterns.NO_LABEL) {
            joint = position - 1;
            jointLabel = walk.label();
        }
        walk.letter(letter);
        position++;
    }

    /**
     * When the reading ran out before the patterns did, native leaves the joint one short of the next piece. If that
     * piece then has no label either, it is cut again and again, each time a character shorter, and none of it is kept.
     */
    private void cutAtJoint() {
        boolean ranOut = !walk.isStuck();
        parts.get(part).offer(jointLabel, joint + 1 < pieceStart ? rest() : reading.substring(pieceStart, joint + 1));
        if (reading.startsWith("+", joint + 1)) {
            pieceStart = joint + 1;
            joint = ranOut ? pieceStart : pieceStart + 1;
            parts.get(part++).setContinued(true);
            if (part == parts.size()) {
                parts.add(new LabelledReadings(model));
            }
            walk.restart();
        }
        position = ++pieceStart;
    }

    /** The last piece has no label, so the reading goes uncut, under the label of the piece before. */
    private void keepWhole() {
        parts.subList(parts.size() - part, parts.size()).clear();
        parts.get(0).setContinued(false);
        parts.get(0).impose(jointLabel, reading);
    }

    private String rest() {
        return reading.substring(Math.min(pieceStart, reading.length()));
    }
}
