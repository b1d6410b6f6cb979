package org.bregman.ui.dialogs;

import java.util.List;
import java.util.Optional;
import org.bregman.io.table.ReadLog;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Chooses the sheet or the variable of a file. It is out of sight while the file has only one. */
final class PartChoice {
    private final Composite row;
    private final Combo list;
    private List<ReadLog.Part> parts = List.of();
    private Optional<String> chosen = Optional.empty();

    PartChoice(Composite parent, Runnable changed) {
        row = Controls.row(parent, 2, 0, 0);
        Controls.label(row, "Sheet or variable");
        list = Controls.wide(Controls.choice(row, "The sheet or variable", List.of(), index -> {
            chosen = Optional.of(parts.get(index).name());
            changed.run();
        }));
        row.setVisible(false);
    }

    Optional<String> chosen() {
        return chosen;
    }

    void show(ReadLog log) {
        parts = log.parts;
        row.setVisible(parts.size() > 1);
        Controls.setItems(
                list,
                parts.stream()
                        .map(each -> each.name() + (each.size().isEmpty() ? "" : " (" + each.size() + ")"))
                        .toList(),
                parts.stream().map(ReadLog.Part::name).toList().indexOf(log.part.orElse("")));
    }
}
