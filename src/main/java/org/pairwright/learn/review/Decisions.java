package org.pairwright.learn.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pairwright.pair.FileBatch;
import org.pairwright.source.InputException;
import org.pairwright.source.Journal;
import org.pairwright.source.PairFolder;
import org.pairwright.source.StoredJson;

/**
 * Keeps the store's decisions in step with the pair's files, whenever the process is killed. The decisions are saved in
 * a receipt, all or nothing with the files. Whoever finds a receipt copies it into the store and deletes it.
 */
final class Decisions {
    private static final int VERSION = 1;

    record Receipt(Map<Long, Decision> decisions) {
        Receipt {
            decisions = Map.copyOf(decisions);
        }
    }

    private final Path folder;
    private final Database database;
    private final StoredJson<Receipt> receipt;

    Decisions(Path pairFolder, Path receiptFile, Database database) {
        folder = pairFolder;
        this.database = database;
        receipt = new StoredJson<>(receiptFile, Receipt.class, VERSION);
    }

    /** For decisions that change no file. */
    void record(Map<Long, Decision> decisions) {
        database.write(store -> update(store, decisions));
    }

    private static int update(Database.Transaction store, Map<Long, Decision> decisions) {
        return store.runEach(
                "UPDATE candidate SET decision = ? WHERE id = ?",
                decisions.entrySet().stream()
                        .map(each -> List.<Object>of(each.getValue().name(), each.getKey()))
                        .toList());
    }

    void record(Map<Long, Decision> decisions, FileBatch files) {
        String text = decisions.entrySet().stream()
                .map(each -> "\"" + each.getKey() + "\": \"" + each.getValue().name() + "\"")
                .collect(Collectors.joining(", ", "{\"version\": " + VERSION + ", \"decisions\": {", "}}\n"));
        // The files change only once the store is ours and has taken the decisions.
        database.write(store -> {
            update(store, decisions);
            files.putOwn(receipt.file(), text).save();
            return true;
        });
        deleteReceipt();
    }

    /** Call it before reading decisions. */
    void settle() {
        if (Files.exists(receipt.file())) {
            new Journal(folder).exclusively(() -> {
                receipt.read().ifPresent(found -> record(found.decisions()));
                return deleteReceipt();
            });
        }
    }

    private boolean deleteReceipt() {
        try {
            return Files.deleteIfExists(PairFolder.confine(folder, receipt.file()));
        } catch (IOException e) {
            throw InputException.cannotWrite(receipt.file(), e);
        }
    }
}
