package org.pairwright.app.gui.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.check.CheckFinding;
import org.pairwright.pair.check.ModeChecker;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.SourceLocation;

/** What the last load and the last check found, as one list. The editor marks the same. */
final class ProblemsViewModel {
    private final Session session;
    private final Job checking;
    /** Errors first. */
    final ObjectProperty<List<CheckFinding>> findings = new SimpleObjectProperty<>(List.of());

    private ModeChecker checker = new ModeChecker();
    private ModeChecker.Result checked = ModeChecker.Result.NONE;

    ProblemsViewModel(Session session) {
        this.session = session;
        checking = session.newJob();
        session.pairProperty().subscribe((was, now) -> forget());
        session.modeProperty().subscribe((was, now) -> forget());
        session.problemsProperty().subscribe(problems -> show(checked));
        session.markWith(
                findings.map(all -> all.stream().map(CheckFinding::diagnostic).toList()));
    }

    /** Whether errors come from an edit or stop the mode, and are not just what the pair came with. */
    boolean areErrorsNews() {
        return !session.drafts().isEmpty() || session.error().isPresent();
    }

    void check(Runnable done) {
        Pair pair = session.pairProperty().get();
        if (pair != null) {
            ModeChecker current = checker;
            String mode = session.mode();
            LoadedMode loaded = session.loadedProperty().get();
            Supplier<Map<Path, String>> drafts = session.drafts().texts();
            // Whatever keeps a mode from being checked has kept it from loading, and is shown as that.
            checking.submit(
                    () -> current.check(pair, mode, loaded, drafts.get()),
                    result -> {
                        show(result);
                        done.run();
                    },
                    failure -> show(ModeChecker.Result.NONE));
        }
    }

    /** None in an installed pair. */
    List<PairEdit> fixesOf(CheckFinding finding) {
        return session.isReadOnly() ? List.of() : finding.fixes();
    }

    /** Those for the line's errors, or else for its warnings. */
    List<PairEdit> fixesAt(SourceLocation caret) {
        List<CheckFinding> here = findings.get().stream()
                .filter(finding -> finding.isIn(caret.file()) && finding.line() == caret.line())
                .toList();
        boolean errors = here.stream().anyMatch(CheckFinding::isError);
        return here.stream()
                .filter(finding -> finding.isError() == errors)
                .flatMap(finding -> fixesOf(finding).stream())
                .distinct()
                .toList();
    }

    void apply(PairEdit fix) {
        session.signals().rewritten().send(new Rewrite(fix));
    }

    private void forget() {
        checking.cancel();
        checker = new ModeChecker();
        show(ModeChecker.Result.NONE);
    }

    private void show(ModeChecker.Result result) {
        checked = result;
        List<CheckFinding> all = result.with(session.problemsProperty().get());
        if (!all.equals(findings.get())) {
            findings.set(all);
        }
    }
}
