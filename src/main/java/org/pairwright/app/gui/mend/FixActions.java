package org.pairwright.app.gui.mend;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.pipeline.PickedWord;
import org.pairwright.app.gui.pipeline.PipelineView;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.explain.Explainer;
import org.pairwright.pair.explain.Fix;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;

/** Puts explanations into the trace, and carries out the fixes that they offer. Use it on the UI thread. */
public final class FixActions {
    private final Session session;
    private final PipelineView view;
    private final PipelineViewModel trace;

    private final Job explaining;

    /** Made on a worker when it is first needed, and kept until the mode loads again, as it parses whole dictionaries. */
    private Once<Explainer> explainer;

    private FixActions(Session session, PipelineView view, PipelineViewModel trace) {
        this.session = session;
        this.view = view;
        this.trace = trace;

        explaining = session.newJob();
        explainer = explainerOf(session);
    }

    public static void attach(Session session, PipelineView view, PipelineViewModel trace) {
        FixActions actions = new FixActions(session, view, trace);
        session.loadedProperty().subscribe((was, now) -> actions.explainer = explainerOf(session));
        session.tracedCandidateProperty().subscribe((was, now) -> actions.explainer = explainerOf(session));
        session.signals().wordWanted().listen(word -> actions.carryOut(new Fix.AddWord("", word, "", "")));
        view.addResultRow(new MarkLinks(trace));
        view.addWordPanel(actions::panelFor);
    }

    private static Once<Explainer> explainerOf(Session session) {
        Supplier<Snapshot> mode = session.tracedMode();
        return new Once<>(() -> new Explainer(mode.get()));
    }

    private Node panelFor(PickedWord picked) {
        WordPanel panel = new WordPanel(this::carryOut, session.signals().wordShown()::send);
        Once<Explainer> now = explainer;
        explaining.submit(() -> WordPanel.WordFacts.of(now.get(), picked), panel::show, panel::showFailure);
        return panel;
    }

    private void carryOut(Fix fix) {
        if (fix instanceof Fix.Open open) {
            session.openLocation(open.at());
        } else if (fix instanceof Fix.Retype retype) {
            session.showSentence(retype.text());
        } else if (fix instanceof Fix.Try trial) {
            trace.runOn(trial.stage(), trial.stream());
        } else if (session.isReadOnly()) {
            session.report(
                    List.of(Diagnostic.error(null, "An installed mode is read-only.", "Make an editable copy first.")));
        } else {
            edit(fix, new MendDialog.MendContext(session, new Once<>(session.openMode())::get, this::apply));
        }
    }

    private void edit(Fix fix, MendDialog.MendContext context) {
        if (fix instanceof Fix.AddWord word) {
            show(new AddWordDialog(context, word));
        } else if (fix instanceof Fix.AddForm form) {
            show(new AddFormDialog(context, form));
        } else if (fix instanceof Fix.Choose choice) {
            show(new RuleDialog(context, choice));
        } else if (fix instanceof Fix.Edit edit) {
            PairEdit ready = edit.edit();
            session.run(
                    () -> ready.sharingWarning(context.mode().get().pair()),
                    warning -> warning.ifPresentOrElse(
                            shared -> show(MendDialog.confirming(context, ready)), () -> apply(ready)));
        }
    }

    private void show(Dialog<?> dialog) {
        OwnedDialogs.over(view.getScene().getWindow(), dialog).show();
    }

    /** The editor then shows the new text, and has the focus that an undo needs. */
    private void apply(PairEdit edit) {

        session.signals().rewritten().send(new Rewrite(edit, (at, undo) -> showWritten(at)));
    }

    /** Large dictionaries take seconds to open, in which the user may have begun the next sentence. */
    private void showWritten(SourceLocation at) {
        Node typedIn = view.getScene().getFocusOwner();
        session.openLocation(at);
        if (typedIn instanceof TextArea) {
            typedIn.requestFocus();
        }
    }
}
