package org.pairwright.learn.review;

import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.effect.SentenceChange;

/**
 * Candidates' changed sentences in the store. Candidates share sentences, so each text is kept once, under its hash, and
 * a change keeps only the characters that differ.
 */
final class StoredChanges {
    /** Of a candidate that changes more, the best and the worst are kept. */
    static final int MOST = 400;

    /** The new translation is the old one with {@code middle} between its first {@code head} and last {@code tail} characters. */
    private record Packed(
            int number, long source, long references, long before, int head, int tail, String middle, double gain) {
        private static final int FIXED_BYTES = 4 * Integer.BYTES + 3 * Long.BYTES + Double.BYTES;

        byte[] bytes() {
            ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + Character.BYTES * middle.length());
            out.putInt(number).putLong(source).putLong(references).putLong(before);
            out.putInt(head).putInt(tail).putInt(middle.length());
            middle.chars().forEach(letter -> out.putChar((char) letter));
            return out.putDouble(gain).array();
        }

        static List<Packed> allIn(byte[] bytes) {
            List<Packed> all = new ArrayList<>();
            try {
                for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
                    all.add(new Packed(
                            in.getInt(),
                            in.getLong(),
                            in.getLong(),
                            in.getLong(),
                            in.getInt(),
                            in.getInt(),
                            text(in),
                            in.getDouble()));
                }
            } catch (BufferUnderflowException e) {
                throw new IllegalArgumentException("a candidate's sentences are cut short", e);
            }
            return all;
        }

        private static String text(ByteBuffer in) {
            StringBuilder text = new StringBuilder();
            for (int left = in.getInt(); left > 0; left--) {
                text.append(in.getChar());
            }
            return text.toString();
        }

        Stream<Long> texts() {
            return Stream.of(source, references, before);
        }

        SentenceChange unpacked(Map<Long, String> texts) {
            String old = texts.getOrDefault(before, "");
            return new SentenceChange(
                    number,
                    texts.getOrDefault(source, ""),
                    texts.getOrDefault(references, "").lines().toList(),
                    old,
                    head + tail > old.length()
                            ? middle
                            : old.substring(0, head) + middle + old.substring(old.length() - tail),
                    gain);
        }
    }

    private StoredChanges() {}

    /** Takes the changes by their candidates' ids. */
    static void write(Database.Transaction store, List<Map.Entry<Long, Measurement>> measured) {
        Long2ObjectMap<String> texts = new Long2ObjectAVLTreeMap<>();
        store.runEach(
                "INSERT OR REPLACE INTO changes VALUES (?, ?)",
                measured.stream()
                        .map(each ->
                                List.of(each.getKey(), packed(each.getValue().changes(), texts)))
                        .toList());
        store.runEach(
                "INSERT OR IGNORE INTO sentence VALUES (?, ?)",
                texts.long2ObjectEntrySet().stream()
                        .map(each -> List.<Object>of(each.getLongKey(), each.getValue()))
                        .toList());
    }

    /** The best first. */
    static List<SentenceChange> read(Database.Transaction store, long candidate) {
        List<Packed> packed = store
                .query(
                        "SELECT packed FROM changes JOIN candidate ON id = candidate WHERE id = ? AND state IS NOT NULL",
                        row -> Packed.allIn(row.getBytes(1)),
                        candidate)
                .stream()
                .flatMap(List::stream)
                .toList();
        Map<Long, String> texts = store
                .queryEach(
                        "SELECT hash, text FROM sentence WHERE hash = ?",
                        row -> Map.entry(row.getLong(1), row.getString(2)),
                        packed.stream()
                                .flatMap(Packed::texts)
                                .distinct()
                                .map(List::of)
                                .toList())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return packed.stream().map(each -> each.unpacked(texts)).toList();
    }

    /** Deletes what no candidate refers to. */
    static void tidy(Database.Transaction store) {
        store.run("DELETE FROM changes WHERE candidate NOT IN (SELECT id FROM candidate WHERE state IS NOT NULL)");
        LongSet used = new LongOpenHashSet();
        store.query(
                "SELECT packed FROM changes",
                row -> used.addAll(Packed.allIn(row.getBytes(1)).stream()
                        .flatMap(Packed::texts)
                        .toList()));
        store.runEach(
                "DELETE FROM sentence WHERE hash = ?",
                store.query("SELECT hash FROM sentence", row -> row.getLong(1)).stream()
                        .filter(hash -> !used.contains(hash.longValue()))
                        .map(List::of)
                        .toList());
    }

    private static byte[] packed(List<SentenceChange> changes, Long2ObjectMap<String> texts) {
        List<SentenceChange> kept = new ArrayList<>(changes);
        kept.sort(Comparator.comparingDouble(SentenceChange::bleuChange)
                .reversed()
                .thenComparingInt(SentenceChange::number));
        if (kept.size() > MOST) {
            kept.subList(MOST / 2, kept.size() - MOST / 2).clear();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        kept.forEach(change -> out.writeBytes(packed(change, texts).bytes()));
        return out.toByteArray();
    }

    private static Packed packed(SentenceChange change, Long2ObjectMap<String> texts) {
        String old = change.before();
        String now = change.after();
        int shorter = Math.min(old.length(), now.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == now.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == now.charAt(now.length() - 1 - tail)) {
            tail++;
        }
        return new Packed(
                change.number(),
                keep(change.source(), texts),
                keep(String.join("\n", change.references()), texts),
                keep(old, texts),
                head,
                tail,
                now.substring(head, now.length() - tail),
                change.bleuChange());
    }

    /** The hash is 64-bit FNV-1a. */
    private static long keep(String text, Long2ObjectMap<String> texts) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        texts.put(hash, text);
        return hash;
    }
}
