package org.pairwright.corpus.align;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;

/**
 * Learns word links from a parallel text: two HMMs, one for each direction, trained to agree (Liang, Taskar and Klein,
 * 2006). Nothing is random, and the number of threads makes no difference.
 *
 * @param stemLetters words that share so many first letters count as one, whatever their case
 * @param wordRounds the rounds that learn which words belong together, before the order of links counts
 */
public record WordAligner(int stemLetters, int wordRounds) {
    public static final WordAligner DEFAULT = new WordAligner(5, 2);
    /** For lemmas, and other tokens whose endings tell words apart. */
    public static final WordAligner WHOLE_WORDS = new WordAligner(Integer.MAX_VALUE, 2);

    private static final String TASK = "Aligning words";
    private static final int CHAIN_ROUNDS = 2;
    /** So many sentences say enough about the few weights of jumps. */
    private static final int JUMP_SAMPLE = 2000;

    private static final int BATCH = 8192;
    private static final int SHARE = 128;

    /** Slower, but tells apart two words that nearly always come together and swap, as in "Member States". */
    public WordAligner thorough() {
        return new WordAligner(stemLetters, 4);
    }

    /** Aligns on all cores. The texts have the same number of sentences, of any length. */
    public Alignment align(NumberedText source, NumberedText target, Progress progress) {
        if (source.size() != target.size()) {
            throw new IllegalArgumentException(source.size() + " sentences against " + target.size());
        }
        progress.check(TASK, 0, 100);
        NumberedText sourceStems = source.respelt(word -> Spelling.stem(word, stemLetters));
        NumberedText targetStems = target.respelt(word -> Spelling.stem(word, stemLetters));
        List<Piece> pieces = Piece.of(sourceStems, targetStems);
        Passes passes = new Passes(pieces.size(), wordRounds + CHAIN_ROUNDS + 1, progress);
        int jumpStride = Math.max(1, pieces.size() / JUMP_SAMPLE);
        Round round = firstRound(pieces, sourceStems.words(), targetStems.words());
        for (int done = 0; done < wordRounds + CHAIN_ROUNDS; done++) {
            Round current = round;
            if (done < wordRounds) {
                passes.run((room, n) -> current.learnWords(pieces.get(n), room));
            } else {
                passes.run((room, n) -> current.learnChains(pieces.get(n), room, n % jumpStride == 0));
            }
            round = current.next();
        }
        Round last = round;
        Alignment alignment = new Alignment(source, target);
        passes.run((room, n) -> last.link(pieces.get(n), room, alignment));
        return alignment;
    }

    private static Round firstRound(List<Piece> pieces, Words source, Words target) {
        Words sketches = new Words();
        WordPairTable lexicon = new WordPairTable(
                Row.ofMeetings(pieces, source.size(), target.size()),
                sketches.add(source.all().stream().map(Spelling::sketch).toList()),
                sketches.add(target.all().stream().map(Spelling::sketch).toList()));
        return new Round(lexicon, new Direction(target.size()), new Direction(source.size()));
    }

    /** Shares the pieces out among threads, once for each round. */
    private static final class Passes {
        private final Queue<Round.Room> rooms = new ConcurrentLinkedQueue<>();
        private final int pieces;
        private final int rounds;
        private final Progress progress;
        private int done;

        Passes(int pieces, int rounds, Progress progress) {
            this.rounds = rounds;
            this.pieces = pieces;
            this.progress = progress;
        }

        void run(ObjIntConsumer<Round.Room> work) {
            for (int batch = 0; batch < pieces; batch += BATCH) {
                int start = batch;
                int end = Math.min(pieces, batch + BATCH);
                Parallel.forEach(
                        (end - start + SHARE - 1) / SHARE,
                        share -> run(work, start + share * SHARE, Math.min(end, start + (share + 1) * SHARE)));
                progress.check(TASK, (int) (100 * (done + (double) end / pieces) / rounds), 100);
            }
            done++;
        }

        private void run(ObjIntConsumer<Round.Room> work, int start, int end) {
            Round.Room free = rooms.poll();
            Round.Room room = free == null ? new Round.Room() : free;
            for (int n = start; n < end; n++) {
                work.accept(room, n);
            }
            rooms.add(room);
        }
    }
}
