package org.pairwright.learn.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.FileBatch;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.TakeBack;
import org.pairwright.source.TextFile;

/** Carries verdicts out in a pair's files, through the handlers of their kinds. */
record Rewriting(Snapshot open, Function<Kind, Handler> handlers, Verdicts verdicts) {
    /** The drafts, and the files that change. */
    Map<Path, String> texts() {
        Map<Path, String> texts = open.drafts();
        Set<String> going = marks(verdicts::erased);
        going.removeAll(going.isEmpty() ? Set.of() : marks(verdicts::staying));
        if (!going.isEmpty()) {
            TakeBack takeBack = new TakeBack(
                    files(texts),
                    going,
                    (bare, isWanted) -> write(
                            bare,
                            kind -> verdicts.erased(kind).stream()
                                    .filter(proposal -> handlers.apply(kind).marks(proposal).stream()
                                            .anyMatch(isWanted))
                                    .toList()));
            texts = takeBack.texts();
            verdicts.note(takeBack);
        }
        Set<String> coming = marks(verdicts::written);
        return coming.isEmpty() ? texts : files(texts).withChecksums(write(texts, verdicts::written), coming);
    }

    FileBatch batch() {
        Map<Path, String> before = new HashMap<>();
        verdicts.kindsWritten().stream()
                .flatMap(kind -> handlers.apply(kind).files().stream())
                .filter(Files::exists)
                .forEach(file -> before.put(file, TextFile.read(file).text()));
        FileBatch batch = new FileBatch(open.pair());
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

    /** Entries come first, since a rule may choose one. */
    private Map<Path, String> write(Map<Path, String> start, Function<Kind, List<Proposal>> proposals) {
        Map<Path, String> texts = start;
        for (Kind kind : Kind.values()) {
            if (!proposals.apply(kind).isEmpty()) {
                texts = handlers.apply(kind).write(texts, proposals.apply(kind));
            }
        }
        return texts;
    }

    private Set<String> marks(Function<Kind, List<Proposal>> proposals) {
        return Stream.of(Kind.values())
                .flatMap(kind -> proposals.apply(kind).stream())
                .flatMap(proposal -> handlers.apply(proposal.kind()).marks(proposal).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private EntryFiles files(Map<Path, String> texts) {
        return new EntryFiles(open.pair(), open.name(), texts);
    }
}
