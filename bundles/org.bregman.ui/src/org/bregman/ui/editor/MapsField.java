package org.bregman.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.model.problems.MapChoice;
import org.bregman.model.problems.MathText;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The maps T₁, T₂, … of a problem, one on each line. */
final class MapsField {
    private final Text text;
    private final Consumer<List<MapChoice>> changed;
    private List<MapChoice> shown = List.of();
    private String committed = "";

    MapsField(Session session, Composite parent, Consumer<List<MapChoice>> changed) {
        this.changed = changed;
        text = Controls.wide(new Text(parent, SWT.BORDER | SWT.MULTI));
        text.setToolTipText(
                "One map on each line, by the coordinates of T x. For example (x2, x1, x3) swaps two coordinates. Each may be a formula.");
        Controls.name(text, "Maps");
        Controls.onCommit(text, this::commit);
        Controls.letTabLeave(text);
        text.addListener(SWT.KeyUp, event -> {
            if (event.character == SWT.CR) {
                commit();
            }
        });
        text.addListener(SWT.Modify, event -> {
            ((GridData) text.getLayoutData()).heightHint = Math.min(4, text.getLineCount()) * text.getLineHeight() + 2;
            text.requestLayout();
        });
        session.flush.on(text, this::commit);
    }

    Text control() {
        return text;
    }

    private void commit() {
        if (!text.isDisposed() && !text.getText().equals(committed)) {
            committed = text.getText();
            shown = committed
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(MapChoice::typed)
                    .toList();
            changed.accept(shown);
        }
    }

    void show(List<MapChoice> maps) {
        if (!maps.equals(shown)) {
            shown = maps;
            text.setText(IntStream.range(0, maps.size())
                    .mapToObj(i -> "T" + (i + 1) + " x = ("
                            + MathText.formula(String.join(", ", maps.get(i).formulas())) + ")")
                    .collect(Collectors.joining("\n")));
            committed = text.getText();
        }
    }
}
