package org.pairwright.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.pairwright.corpus.align.Links;

/** Generated Spanish sentences with their English and true links. An adjective changes sides, and "a" has no link. */
public record ToyCorpus(List<String> spanish, List<String> english, List<Links> links) {
    private static final String[] ARTICLES = {"el the", "un one", "este this", "cada every"};
    private static final String[] NOUNS = {"gato cat", "perro dog", "lobo wolf", "oso bear", "pato duck", "toro bull"};
    private static final String[] ADJECTIVES = {"negro black", "viejo old", "feliz happy", "lento slow"};
    private static final String[] VERBS = {"ve sees", "sigue follows", "oye hears", "busca seeks"};

    public static ToyCorpus of(int size, long seed) {
        Dice dice = new Dice(seed);
        ToyCorpus corpus = new ToyCorpus(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int n = 0; n < size; n++) {
            Sentence sentence = new Sentence();
            sentence.addNounPhrase(dice);
            if (!dice.oneIn(4)) {
                sentence.add(dice.pick(VERBS));
                if (dice.oneIn(3)) {
                    sentence.spanish.add("a");
                }
                sentence.addNounPhrase(dice);
            }
            sentence.add(". .");
            corpus.spanish.add(String.join(" ", sentence.spanish));
            corpus.english.add(String.join(" ", sentence.english));
            corpus.links.add(sentence.links.build());
        }
        return corpus;
    }

    /** Runs work whose parallel streams get so many threads. */
    public static <T> T onThreads(int threads, Callable<T> work) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(work).get();
        } finally {
            pool.shutdown();
        }
    }

    private static final class Sentence {
        final List<String> spanish = new ArrayList<>();
        final List<String> english = new ArrayList<>();
        final Links.Builder links = new Links.Builder();

        void addNounPhrase(Dice dice) {
            add(dice.pick(ARTICLES));
            if (dice.oneIn(3)) {
                String[] noun = numbered(dice, NOUNS).split(" ", 0);
                String[] adjective = numbered(dice, ADJECTIVES).split(" ", 0);
                links.add(spanish.size(), english.size() + 1);
                links.add(spanish.size() + 1, english.size());
                spanish.addAll(List.of(noun[0], adjective[0]));
                english.addAll(List.of(adjective[1], noun[1]));
            } else {
                add(numbered(dice, NOUNS));
            }
        }

        /** Such as "gato3 cat3", for a vocabulary in which no content word is common. */
        private static String numbered(Dice dice, String[] pairs) {
            String number = dice.pick("", "1", "2", "3", "4", "5", "6", "7");
            return dice.pick(pairs).replace(" ", number + " ") + number;
        }

        void add(String pair) {
            links.add(spanish.size(), english.size());
            spanish.add(pair.substring(0, pair.indexOf(' ')));
            english.add(pair.substring(pair.indexOf(' ') + 1));
        }
    }
}
