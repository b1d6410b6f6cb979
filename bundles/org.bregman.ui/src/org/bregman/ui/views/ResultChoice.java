package org.bregman.ui.views;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Settings;
import org.bregman.model.Scenario;
import org.bregman.study.CenterText;
import org.bregman.study.Comparison;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/**
 * Which table the Comparison view shows: the centers, the balls with the centroids and fits, or one of those for each
 * label. Its line above the table is there only when it has something to say or to offer.
 */
final class ResultChoice {
    private final Session session;
    private final Runnable changed;
    private final Composite line;
    private final Label absence;
    private final Combo byLabel;
    private final Combo coordinates;
    private @Nullable Button balls;
    private boolean lacking;
    /** Whether the user has asked for the verdicts of centers that do not exist.  */
    private boolean showsEmptyCenters;

    ResultChoice(Session session, Composite parent, Runnable changed) {
        this.session = session;
        this.changed = changed;
        line = Controls.row(parent, 3, 8, 3);
        absence = Controls.wide(Controls.label(line, ""));
        absence.setFont(Painter.font(absence));
        byLabel = Controls.choice(
                line,
                "Compare the groups of points that share a label",
                Stream.concat(
                                Stream.of("All points together"),
                                ResultKind.summaries().stream().map(kind -> kind.title() + " by label"))
                        .toList(),
                index -> keep(
                        "byLabel",
                        index > 0 ? ResultKind.summaries().get(index - 1).id() : ""));
        byLabel.setFont(Painter.font(byLabel));
        coordinates = Controls.choice(
                line,
                "The coordinates in which the results are shown",
                Arrays.stream(ResultCoordinates.values())
                        .map(shown -> shown.title)
                        .toList(),
                index -> keep("coordinates", index > 0 ? ResultCoordinates.values()[index].id() : ""));
        coordinates.setFont(Painter.font(coordinates));
        hide();
    }

    /** A choice is saved with the scenario, where exports and copied scripts find it too. */
    private void keep(String setting, String value) {
        session.setView(Map.of(setting, value));
        changed.run();
    }

    void addSwitch(Composite parent) {
        balls = Controls.button(
                parent,
                SWT.CHECK,
                "Balls and fits",
                "Show the smallest enclosing balls, the centroids and the best fits",
                button -> {
                    boolean wanted = button.getSelection();

                    byLabel.select(0);
                    session.setView(Map.of(
                            "results",
                            wanted == lacking ? "" : wanted ? "balls" : "centers",
                            "only",
                            "",
                            "byLabel",
                            ""));
                    changed.run();
                });
    }

    void hide() {
        Controls.show(line, false);
    }

    void show(Solving.Solved solved) {
        Comparison comparison = solved.comparison();
        lacking = comparison.lacksCenters();

        Settings saved = new Settings(session.active().map(Scenario::view).orElse(Map.of()));
        showsEmptyCenters = lacking && saved.wantsCenters();
        byLabel.select(saved.byLabel()
                .filter(kind -> solved.hasGroups())
                .map(kind -> ResultKind.summaries().indexOf(kind) + 1)
                .orElse(0));
        boolean absent = lacking && !showsEmptyCenters && groupKind().isEmpty();
        Controls.setText(absence, absent ? CenterText.absence(comparison) : "");
        Controls.show(byLabel, solved.hasGroups());
        boolean family = solved.study().layout().isForm() && groupKind().isEmpty();
        coordinates.select(family ? saved.coordinates().ordinal() : 0);
        Controls.show(coordinates, family);
        Controls.show(line, absent || family || solved.hasGroups());
        if (balls != null && !balls.isDisposed()) {
            balls.setSelection(showsSummaries(comparison));
        }
    }

    /** Whether the user has chosen the results one by one. */
    boolean isChosen() {
        return session.active()
                .filter(scenario -> !new Settings(scenario.view()).only().isEmpty())
                .isPresent();
    }

    boolean showsSummaries(Comparison comparison) {
        return !comparison.summaries().isEmpty() && !showsEmptyCenters;
    }

    ResultCoordinates shown() {
        return ResultCoordinates.values()[Math.max(0, coordinates.getSelectionIndex())];
    }

    Optional<ResultKind> groupKind() {
        return Optional.of(byLabel.getSelectionIndex())
                .filter(index -> index > 0)
                .map(index -> ResultKind.summaries().get(index - 1));
    }
}
