package org.bregman.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The items of Open Recent. */
public final class RecentFiles extends CompoundContributionItem {
    private final Session session;

    public RecentFiles(Session session) {
        this.session = session;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<Action> actions = new ArrayList<>();
        for (Path file : Options.recent()) {
            // A label is cut at its last @, so one more is added.
            actions.add(
                    new Action(LegacyActionTools.escapeMnemonics(file.getFileName() + "  —  " + file.getParent())
                            + (file.toString().contains("@") ? "@" : "")) {
                        @Override
                        public void run() {
                            Windows.attempt(() -> session.store.open(file));
                        }
                    });
        }
        if (actions.isEmpty()) {
            actions.add(new Action("No recent workspaces") {
                @Override
                public boolean isEnabled() {
                    return false;
                }
            });
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
