package org.pairwright.app.gui.lexicon;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.learn.lexicon.Corrections;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.learn.lexicon.ModeLexicon;
import org.pairwright.learn.lexicon.WordExamples;
import org.pairwright.learn.lexicon.WordPage;
import org.pairwright.learn.lexicon.WordSearch;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;

/** The words that fit the search, and the page of the chosen one. They follow the mode while the view is in sight. */
final class LexiconViewModel {
    /** Which language's words are listed. */
    enum Languages {
        BOTH,
        SOURCE,
        TARGET
    }

    /** One state of the mode, each part made by the first worker that needs it. */
    record LexiconState(
            Once<ModeLexicon> lexicon,
            Once<WordSearch> search,
            Once<WordPage.Reader> pages,
            Once<Corrections> corrections) {
        static LexiconState of(Supplier<Snapshot> mode) {
            Once<ModeLexicon> lexicon = new Once<>(() -> new ModeLexicon(mode.get()));
            return new LexiconState(
                    lexicon,
                    new Once<>(() -> new WordSearch(lexicon.get())),
                    new Once<>(() -> new WordPage.Reader(lexicon.get())),
                    new Once<>(() -> new Corrections(lexicon.get())));
        }
    }

    /** The last edit that was made here, and what takes it back. */
    record MadeEdit(String title, Runnable undo) {}

    final Session session;
    final StringProperty query = new SimpleStringProperty("");
    final ObjectProperty<Languages> languages = new SimpleObjectProperty<>(Languages.BOTH);
    final ObjectProperty<List<WordSearch.FoundWord>> found = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<@Nullable WordPage> page = new SimpleObjectProperty<>();

    /** Null while they are being looked for, and empty if the mode has no corpus. */
    final ObjectProperty<@Nullable Optional<WordExamples>> examples = new SimpleObjectProperty<>();

    final ObjectProperty<TagGlossary> glossary = new SimpleObjectProperty<>(TagGlossary.USUAL);
    final ObjectProperty<@Nullable MadeEdit> made = new SimpleObjectProperty<>();
    final ObservableList<Diagnostic> failure = FXCollections.observableArrayList();
    final ObservableList<LexiconWord> earlier = FXCollections.observableArrayList();
    final Job searching;
    final Job reading;
    final Job finding;
    private Optional<LexiconState> state = Optional.empty();
    private Optional<LexiconWord> chosen = Optional.empty();
    private boolean isStale = true;

    LexiconViewModel(Session session, ObservableValue<Boolean> inSight) {
        this.session = session;
        searching = new Job(session.threads(), failure::setAll);
        reading = new Job(session.threads(), failure::setAll);
        finding = new Job(session.threads(), failure::setAll);
        Runnable follow = () -> {
            if (isStale && inSight.getValue() && session.loaded().isPresent()) {
                refresh();
            }
        };
        session.loadedProperty().subscribe((was, now) -> {
            isStale = true;
            if (now == null) {
                forget();
            }
            follow.run();
        });
        inSight.subscribe(shown -> follow.run());
        session.signals().corpusAttached().listen(corpus -> findExamples());
        session.drafts().filesProperty().subscribe(files -> made.set(files.isEmpty() ? null : made.get()));
        query.subscribe(this::search);
        languages.subscribe(this::search);
    }

    Optional<LexiconState> state() {
        return state;
    }

    /** The language's code, as the mode's name has it. */
    String language(boolean isTarget) {
        Sides sides = new CorpusPicker(session).sides();
        return isTarget ? sides.targetLanguage() : sides.sourceLanguage();
    }

    /** Gives, say, {@code Noun, Feminine}. */
    String meaning(String tags) {
        return Stream.of(tags.split("[.+]", -1))
                .map(tag -> glossary.get().meaning(tag).orElse(tag))
                .collect(Collectors.joining(", "));
    }

    boolean isChosen(LexiconWord word) {
        return chosen.equals(Optional.of(word));
    }

    void choose(LexiconWord word) {
        if (!isChosen(word)) {
            chosen = Optional.of(word);
            read();
        }
    }

    /** Goes to a word that the page names, so that {@link #back} can return. */
    void follow(LexiconWord word) {
        chosen.ifPresent(earlier::add);
        choose(word);
    }

    void back() {
        if (!earlier.isEmpty()) {
            choose(earlier.remove(earlier.size() - 1));
        }
    }

    /** The editor makes the edit, as one undo step, and leaves it unsaved. */
    void apply(PairEdit edit, Optional<LexiconWord> result) {
        Optional<LexiconWord> before = chosen;
        session.signals().rewritten().send(new Rewrite(edit, (at, undo) -> {
            chosen = result.or(() -> before);
            made.set(new MadeEdit(edit.title().isEmpty() ? "Add a word" : edit.title(), () -> {
                made.set(null);
                chosen = before;
                undo.run();
            }));
        }));
    }

    void attachCorpus() {
        new CorpusPicker(session).withReferences(new CorpusPicker(session)::attach);
    }

    private void refresh() {
        isStale = false;
        failure.clear();
        state = session.snapshot().map(LexiconState::of);
        List<Path> dictionaries = SourceFile.dictionaries(session.outline().sources());
        session.run(() -> TagGlossary.of(dictionaries), glossary::set);
        read();
        search();
    }

    private void forget() {
        Stream.of(searching, reading, finding).forEach(Job::cancel);
        state = Optional.empty();
        chosen = Optional.empty();
        earlier.clear();
        failure.clear();
        made.set(null);
        found.set(List.of());
        page.set(null);
    }

    private void search() {
        String text = query.get();
        Languages wanted = languages.get();
        state.ifPresent(now -> searching.submit(
                () -> now.search()
                        .get()
                        .find(
                                text,
                                word -> wanted == Languages.BOTH || word.isTarget() == (wanted == Languages.TARGET)),
                found::set));
    }

    private void read() {
        state.ifPresent(now -> chosen.ifPresent(word ->
                reading.submit(() -> now.pages().get().page(now.lexicon().get().asListed(word)), shown -> {
                    if (isChosen(word)) {
                        chosen = Optional.of(shown.word());
                        examples.set(null);
                        boolean isGone = shown.forms().isEmpty()
                                && shown.entries().isEmpty()
                                && shown.translations().isEmpty();
                        page.set(isGone ? null : shown);
                        findExamples();
                    }
                })));
    }

    private void findExamples() {
        WordPage shown = page.get();
        Optional<EffectWatch> watch = session.effectWatch();
        if (shown != null) {
            state.ifPresent(now -> finding.submit(
                    progress -> watch.flatMap(corpora ->
                                    corpora.translated(now.lexicon().get().mode(), progress))
                            .map(corpus -> WordExamples.of(shown, corpus)),
                    sentences -> {
                        if (shown.equals(page.get())) {
                            examples.set(sentences);
                        }
                    },
                    failure::setAll));
        }
    }
}
