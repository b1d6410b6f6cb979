package org.bregman.ui;

import java.util.List;
import org.bregman.ui.session.PartIds;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The scenarios on the left, the editor beside the plot, and the results below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("scenarios", IPageLayout.LEFT, 0.185f, editors).addView(PartIds.SCENARIOS);
        IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.63f, editors);
        List.of(
                        PartIds.COMPARISON,
                        PartIds.DISTANCES,
                        PartIds.THEORY,
                        PartIds.SWEEP,
                        PartIds.FUNCTIONS,
                        PartIds.COMPARE_FUNCTIONS)
                .forEach(results::addView);
        IFolderLayout plots = layout.createFolder("plots", IPageLayout.RIGHT, 0.43f, editors);
        List.of(PartIds.PLOT, PartIds.DUAL_PLOT).forEach(plots::addView);
    }
}
