package org.bregman.ui.commands;

import java.util.Map;
import java.util.Set;
import org.bregman.ui.dialogs.Manual;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.ui.IWorkbenchPart;

/** Opens the manual at the page for the part that has the focus. */
public final class HelpHandler extends SessionHandler {
    private static final Map<String, String> PAGES = Map.of(
            PartIds.SCENARIOS, "workspaces.md",
            PartIds.EDITOR, "window.md#the-editor",
            PartIds.COMPARISON, "window.md#the-comparison",
            PartIds.DISTANCES, "balls.md#which-points-matter",
            PartIds.PLOT, "pictures.md",
            PartIds.DUAL_PLOT, "pictures.md",
            PartIds.THEORY, "mathematics.md",
            PartIds.FUNCTIONS, "formulas.md");

    public HelpHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        IWorkbenchPart part = Windows.page().getActivePart();
        String id = part == null ? "" : part.getSite().getId();
        boolean ofProblem = session.activeProblem().isPresent()
                && Set.of(PartIds.PROBLEM_EDITOR, PartIds.COMPARISON, PartIds.PLOT)
                        .contains(id);
        Manual.open(ofProblem ? "iterations.md" : PAGES.getOrDefault(id, "window.md"));
    }
}
