package org.pairwright.app.gui.tests;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.pairwright.app.gui.session.Session;

/** The three ways of testing a pair, a tab each. */
public final class TestsView extends TabPane {
    public TestsView(Session session) {
        Tab regression = new Tab("Regression tests");
        Tab coverage = new Tab("Coverage");
        regression.setContent(new RegressionPane(session, new RegressionViewModel(session, inSight(regression))));
        coverage.setContent(new CoveragePane(session, inSight(coverage)));
        getTabs().addAll(regression, coverage, new Tab("Testvoc", new TestvocPane(session)));
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add("tests");
    }

    private ObservableValue<Boolean> inSight(Tab tab) {
        return visibleProperty().and(tab.selectedProperty());
    }
}
