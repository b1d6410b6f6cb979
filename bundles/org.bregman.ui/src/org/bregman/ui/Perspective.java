package org.bregman.ui;

import java.util.List;
import org.bregman.ui.session.Parts;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The scenarios on the left, the editor beside the plot, and the results below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("scenarios", IPageLayout.LEFT, 0.17f, editors).addView(Parts.SCENARIOS);
        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.6f, editors);
        List.of(Parts.COMPARISON, Parts.THEORY, Parts.SWEEP, Parts.FUNCTIONS, Parts.COMPARE_FUNCTIONS)
                .forEach(results::addView);
        IFolderLayout plots = layout.createFolder("plots", IPageLayout.RIGHT, 0.40f, editors);
        List.of(Parts.PLOT, Parts.DUAL_PLOT).forEach(plots::addView);
    }
}
