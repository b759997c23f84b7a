package org.pairwright.learn.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import org.pairwright.learn.grammar.PhraseGrammar;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Sha256;

/** Tells one state of a mode and its corpus from another, so that an outdated score is known as such. */
public final class StateDigest {
    private StateDigest() {}

    /** The drafts stand in for their files, and saving one as it is changes nothing. */
    public static String of(Snapshot open) {
        Map<Path, String> drafts = open.drafts();
        MessageDigest digest = Sha256.start();
        for (StagePlan plan : open.plans()) {
            digest.update(plan.call().words().toString().getBytes(UTF_8));
            plan.files().values().stream().flatMap(Recipe::steps).forEach(step -> {
                digest.update((step.tool() + " " + step.options()).getBytes(UTF_8));
                if (step.isRead()) {
                    digest.update(content(step.target(), drafts));
                }
            });
        }
        digest.update(open.options().preferences().toString().getBytes(UTF_8));
        digest.update(content(open.pair().folder().resolve(PhraseGrammar.FILE_NAME), Map.of()));
        return text(digest);
    }

    public static String of(CorpusChoice corpus) {
        MessageDigest digest = Sha256.start();
        digest.update(corpus.sides().toString().getBytes(UTF_8));
        corpus.allFiles().forEach(file -> {
            digest.update(content(file, Map.of()));
            corpus.encodings()
                    .of(file)
                    .ifPresent(encoding -> digest.update(encoding.name().getBytes(UTF_8)));
        });
        return text(digest);
    }

    private static String text(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }

    private static byte[] content(Path file, Map<Path, String> drafts) {
        String draft = drafts.get(file);
        if (draft != null) {
            return draft.getBytes(UTF_8);
        }
        return Files.isRegularFile(file) ? AtomicFiles.read(file) : new byte[0];
    }
}
