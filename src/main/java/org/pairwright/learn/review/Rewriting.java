package org.pairwright.learn.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pairwright.pair.edit.FileBatch;
import org.pairwright.source.TextFile;

/** Carries verdicts out in a pair's files, through the handlers of their kinds. */
record Rewriting(ModeState open, Function<Kind, Handler> handlers, Verdicts verdicts) {
    /** The drafts, and the files that change. Entries come first, since a rule may choose one. */
    Map<Path, String> texts() {
        Map<Path, String> texts = open.drafts();
        for (Kind kind : verdicts.kindsWritten()) {
            texts = handlers.apply(kind).rewrite(texts, verdicts.erased(kind), verdicts.written(kind), staying(kind));
        }
        return texts;
    }

    FileBatch batch() {
        Map<Path, String> before = new HashMap<>();
        verdicts.kindsWritten().stream()
                .flatMap(kind -> handlers.apply(kind).files().stream())
                .filter(Files::exists)
                .forEach(file -> before.put(file, TextFile.read(file).text()));
        FileBatch batch = new FileBatch(open.pair().folder());
        texts().forEach((file, text) -> {
            if (open.drafts().containsKey(file)) {
                return;
            }
            if (!Files.exists(file)) {
                batch.putOwn(file, text);
            } else if (before.containsKey(file) && text.stripTrailing().endsWith(">")) {
                batch.edit(file, before.get(file), text);
            } else {
                batch.put(TextFile.read(file).withText(text));
            }
        });
        return batch;
    }

    /** The entries of an earlier kind are written by then. */
    private List<Proposal> staying(Kind kind) {
        List<Proposal> staying = new ArrayList<>();
        for (Kind each : Kind.values()) {
            List<Proposal> held = new ArrayList<>(verdicts.staying(each));
            if (each.compareTo(kind) < 0) {
                held.addAll(verdicts.written(each));
            }
            held.forEach(proposal -> (each == kind
                            ? Optional.of(proposal)
                            : handlers.apply(each).entryOf(proposal))
                    .ifPresent(staying::add));
        }
        return staying;
    }
}
