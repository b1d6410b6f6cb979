package org.bregman.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.figure.scene.Ink;
import org.bregman.iterations.Method;
import org.bregman.model.problems.Statement;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** The line in which the user types a method. It is checked at each key, and Enter adds it. */
final class OwnMethod {
    private final ItemInput input;
    private final Text text;
    private final Label verdict;
    private final Button add;

    OwnMethod(Composite parent, ItemInput input) {
        this.input = input;
        Composite row = Controls.row(parent, 3, 0, 0);
        text = Controls.wide(new Text(row, SWT.BORDER));
        text.setMessage("Your own: forward(x, P1 x, P2 x)");
        text.setToolTipText(
                "The next iterate is that center of those points. P1 projects onto set 1, R1 reflects in it, and T1 is the first map.");
        Controls.name(text, "Own method");
        Controls.menuTool(new ToolBar(row, SWT.FLAT), "down", "Start from another method's text", this::offer);
        add = Controls.button(row, SWT.PUSH, "Add", "Run this method too", button -> add());
        verdict = Palette.own(Controls.wide(Controls.label(row, "")));
        verdict.setFont(Painter.font(verdict));
        ((GridData) verdict.getLayoutData()).horizontalSpan = 3;
        text.addListener(SWT.Modify, event -> check());
        text.addListener(SWT.DefaultSelection, event -> add());
        check();
    }

    private void offer(Menu menu) {
        Statement statement = input.problem().orElseThrow().statement();
        Stream.of(
                        Method.all().stream()
                                .flatMap(method -> method
                                        .text(Math.min(20, statement.setCount()))
                                        .filter(own -> statement.setCount() > 0)
                                        .stream()),
                        Stream.of(Statement.ofMaps(statement.maps().size()))
                                .filter(own -> !statement.maps().isEmpty()),
                        statement.methods().stream().filter(id -> Method.of(id).isEmpty()))
                .flatMap(texts -> texts)
                .distinct()
                .forEach(own -> Controls.item(menu, SWT.PUSH, LegacyActionTools.escapeMnemonics(own), () -> {
                    text.setText(own);
                    text.setFocus();
                }));
    }

    /** Says what the text does, or what is wrong with it. */
    void check() {
        Optional<String> fault;
        String meaning = "";
        try {
            Method method = Method.typed(text.getText().strip());
            fault = input.problem()
                    .flatMap(problem -> method.lack(
                            problem.statement().setCount(),
                            problem.statement().maps().size()));
            meaning = method.description() + ". Enter adds it.";
        } catch (IllegalArgumentException e) {
            fault = Optional.of(e.getMessage());
        }
        add.setEnabled(fault.isEmpty());
        verdict.setForeground(Palette.of(fault.isPresent() ? Ink.VERMILION : Ink.MUTED));
        Controls.setText(verdict, fault.orElse(meaning));
        Controls.show(verdict, !text.getText().isBlank());
    }

    private void add() {
        if (add.getEnabled()) {
            String id = text.getText().strip();
            text.setText("");
            input.session()
                    .editProblem(
                            input,
                            "Add a method",
                            null,
                            statement ->
                                    statement.withMethods(Stream.concat(statement.methods().stream(), Stream.of(id))
                                            .toList()));
        }
    }
}
