package org.pairwright.learn.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.Sha256;

/**
 * Tells one state of a mode and its corpus from another, so that an outdated score is known as such. A state is the
 * mode's digest, the corpus's and that of the held-out sentences. None of them depends on where the files are.
 */
public final class StateDigest {
    static final int LENGTH = 16;

    private StateDigest() {}

    /** The drafts stand in for the files that they can, and saving one as it is changes nothing. */
    public static String of(Snapshot open, List<CandidateKind<?>> kinds) {
        Set<Path> editable = editable(open);
        String folder = open.pair().folder().toString();
        MessageDigest digest = Sha256.start();
        for (StagePlan plan : open.plans()) {
            plan.call().words().stream()
                    .filter(word -> !plan.files().containsKey(word))
                    .forEach(word -> add(word.replace(folder, ""), digest));
            plan.files().values().stream().flatMap(Recipe::steps).forEach(step -> {
                add((step.tool() + " " + step.options()).replace(folder, ""), digest);
                if (step.isRead()) {
                    digest.update(
                            editable.contains(step.target())
                                    ? textOf(open, step.target()).getBytes(UTF_8)
                                    : content(step.target()));
                }
            });
        }
        add(open.options().preferences().toString(), digest);
        // The states that were stored before there was a choice are all of 3.8.
        if (open.pair().release() != ApertiumRelease.V3_8) {
            add(open.pair().release().number(), digest);
        }
        kinds.forEach(kind -> kind.settings(open.pair().folder()).forEach(file -> digest.update(content(file))));
        return text(digest);
    }

    static String of(CorpusChoice corpus) {
        MessageDigest digest = Sha256.start();
        digest.update(corpus.sides().toString().getBytes(UTF_8));
        corpus.allFiles().forEach(file -> {
            digest.update(content(file));
            corpus.encodings()
                    .of(file)
                    .ifPresent(encoding -> digest.update(encoding.name().getBytes(UTF_8)));
        });
        return text(digest);
    }

    static String ofTexts(List<String> texts) {
        MessageDigest digest = Sha256.start();
        texts.forEach(text -> add(text, digest));
        return text(digest);
    }

    static String modeOf(String state) {
        return part(state, 0);
    }

    static String corpusOf(String state) {
        return part(state, 1);
    }

    /** Whether the two states are of the same sentences. */
    static boolean differInModeAlone(String state, String other) {
        return corpusOf(state).equals(corpusOf(other)) && part(state, 2).equals(part(other, 2));
    }

    /** The sources for which a draft can stand in. */
    static Set<Path> editable(Snapshot open) {
        return open.sources().stream()
                .filter(source -> source.effect() == SourceFile.Effect.AS_TYPED)
                .map(SourceFile::path)
                .collect(Collectors.toSet());
    }

    /** A file that cannot be read counts as empty, since nothing can be measured on it. */
    static String textOf(Snapshot open, Path file) {
        try {
            return open.text(file);
        } catch (InputException unreadable) {
            return "";
        }
    }

    private static String part(String state, int index) {
        return state.length() < (index + 1) * LENGTH ? "" : state.substring(index * LENGTH, (index + 1) * LENGTH);
    }

    private static void add(String text, MessageDigest digest) {
        digest.update((text + "\0").getBytes(UTF_8));
    }

    private static String text(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, LENGTH / 2);
    }

    private static byte[] content(Path file) {
        return Files.isRegularFile(file) ? AtomicFiles.read(file) : new byte[0];
    }
}
