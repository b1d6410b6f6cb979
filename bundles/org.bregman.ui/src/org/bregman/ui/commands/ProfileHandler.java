package org.bregman.ui.commands;

import java.util.List;
import org.bregman.base.InputException;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.views.ProfileDialog;
import org.bregman.ui.views.ScenariosView;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Windows;

/** Compares the methods on the selected problems, or else on all of the workspace. */
public final class ProfileHandler extends SessionHandler {
    public ProfileHandler(Session session) {
        super(session);
    }

    private static List<Problem> problems(List<Item> items) {
        return items.stream()
                .filter(Problem.class::isInstance)
                .map(Problem.class::cast)
                .toList();
    }

    @Override
    protected void run() {
        List<Problem> selected = Windows.page().findView(PartIds.SCENARIOS) instanceof ScenariosView view
                ? problems(view.selected())
                : List.of();
        List<Problem> problems =
                selected.size() > 1 ? selected : problems(session.workspace().items());
        if (problems.size() < 2) {
            throw new InputException(Controls.keys(
                    "Select two or more feasibility problems in the Scenarios view first, with Ctrl+click."));
        }
        new ProfileDialog(session, problems).open();
    }
}
