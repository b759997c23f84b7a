package org.pairwright.learn.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.pairwright.pair.Snapshot;

/** The editable sources of the states that scores were measured in, by which a later state can tell what has changed. */
record StoredSources(Database database) {
    /** Each text is kept once, packed, under its digest. */
    void save(String modeDigest, Snapshot open) {
        if (!database.query("SELECT 1 FROM state_source WHERE state = ?", row -> true, modeDigest)
                .isEmpty()) {
            return;
        }
        database.write(store -> {
            tidy(store);
            for (Path file : StateDigest.editable(open)) {
                String text = StateDigest.textOf(open, file);
                String digest = StateDigest.ofTexts(List.of(text));
                store.run("INSERT OR REPLACE INTO state_source VALUES (?, ?, ?)", modeDigest, name(open, file), digest);
                if (store.query("SELECT 1 FROM source WHERE digest = ?", row -> true, digest)
                        .isEmpty()) {
                    store.run("INSERT INTO source VALUES (?, ?)", digest, packed(text));
                }
            }
            return true;
        });
    }

    /** The mode as it was in that state; empty if more than its editable sources has changed since. */
    Optional<Snapshot> restore(String modeDigest, Snapshot open, List<CandidateKind<?>> kinds) {
        Map<Path, String> drafts = new HashMap<>(open.drafts());
        for (Path file : StateDigest.editable(open)) {
            database.query(
                            "SELECT packed FROM state_source JOIN source USING (digest) WHERE state = ? AND name = ? AND digest <> ?",
                            row -> unpacked(row.getBytes(1)),
                            modeDigest,
                            name(open, file),
                            StateDigest.ofTexts(List.of(StateDigest.textOf(open, file))))
                    .forEach(text -> drafts.put(file, text));
        }
        return Optional.of(open.withDrafts(drafts))
                .filter(earlier -> StateDigest.of(earlier, kinds).equals(modeDigest));
    }

    /** Deletes the states of which no score can be carried over. */
    static void tidy(Database.Transaction store) {
        store.run("""
                DELETE FROM state_source WHERE state NOT IN (
                  SELECT substr(state, 1, ?) FROM candidate WHERE footprint <> '' AND decision <> 'ACCEPTED')""", StateDigest.LENGTH);
        store.run("DELETE FROM source WHERE digest NOT IN (SELECT digest FROM state_source)");
    }

    private static String name(Snapshot open, Path file) {
        Path folder = open.pair().folder();
        return (Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file).toString();
    }

    private static byte[] packed(String text) {
        try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A damaged text does not give its state's digest, and so is never used. */
    private static String unpacked(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException damaged) {
            return "";
        }
    }
}
