package org.bregman.ui.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.bregman.base.Wording;
import org.bregman.figure.scene.Ink;
import org.bregman.iterations.Method;
import org.bregman.model.problems.Statement;
import org.bregman.study.runs.MethodTexts;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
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
    private boolean isSound;

    /** The parent has two columns. */
    OwnMethod(Composite row, ItemInput input) {
        this.input = input;

        text = Controls.wide(new Text(row, SWT.BORDER));
        text.setMessage("Type your own: (x + P2 P1 x)/2");
        text.setToolTipText(
                "The next iterate, after any definitions such as a = 0.5;. P1 projects onto set 1, R1 reflects in it, and T1 is the first map.");
        Controls.name(text, "Own method");
        Controls.menuTool(new ToolBar(row, SWT.FLAT), "down", "Start from another method's text", this::offer);

        verdict = Palette.own(Controls.wide(Controls.label(row, "")));
        verdict.setFont(Painter.font(verdict));
        ((GridData) verdict.getLayoutData()).horizontalSpan = 2;
        text.addListener(SWT.Modify, event -> check());
        text.addListener(SWT.DefaultSelection, event -> add());
        check();
    }

    private void offer(Menu menu) {
        Statement statement = input.problem().orElseThrow().statement();
        Map<String, String> texts = new LinkedHashMap<>(MethodTexts.suiting(statement));
        statement.methods().stream()
                .filter(id -> Method.of(id).isEmpty())
                .forEach(own -> texts.put(Wording.cut(own, 60), own));
        texts.forEach((name, own) -> Controls.item(menu, SWT.PUSH, LegacyActionTools.escapeMnemonics(name), () -> {
                    text.setText(own);
                    text.setFocus();
                })
                .setToolTipText(own));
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
        isSound = fault.isEmpty();
        verdict.setForeground(Palette.of(fault.isPresent() ? Ink.VERMILION : Ink.MUTED));
        Controls.setText(verdict, fault.orElse(meaning));
        Controls.show(verdict, !text.getText().isBlank());
    }

    private void add() {
        if (isSound) {
            String id = text.getText().strip();
            text.setText("");
            MethodList.choose(input, id, true);
        }
    }
}
