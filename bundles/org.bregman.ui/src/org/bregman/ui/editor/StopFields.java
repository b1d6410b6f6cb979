package org.bregman.ui.editor;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.bregman.iterations.Method;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.study.runs.ProblemParts;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** The stop rule and the seed. The parts that few problems have are shown once they are set or asked for. */
final class StopFields {
    private static final List<StopPart> USUAL = List.of(StopPart.GAP, StopPart.STEP, StopPart.ITERATIONS);

    private final ItemInput input;
    private final Map<StopPart, NumbersField> fields = new EnumMap<>(StopPart.class);
    private final Composite target;
    private final Composite productGap;
    private final Composite seeded;
    private final MatrixField point;
    private final Text seed;
    private final Set<Composite> askedFor = new HashSet<>();

    StopFields(Composite parent, ItemInput input) {
        this.input = input;
        Composite all = Controls.row(parent, 1, 0, 0);
        Composite first = Controls.row(all, 2 * USUAL.size() + 1, 0, 0);
        USUAL.forEach(part -> add(first, part));
        fields.get(StopPart.ITERATIONS).control().setMessage("10000");
        Controls.menuTool(new ToolBar(first, SWT.FLAT), "down", "More ways to stop", this::offer);
        target = Controls.row(all, 4, 0, 0);
        Controls.label(target, StopPart.TARGET.label);
        point = new MatrixField(
                input.session(),
                target,
                Numbers.Shape.VECTOR,
                StopPart.TARGET.id,
                StopPart.TARGET.meaning,
                value -> set(StopPart.TARGET, value));
        add(target, StopPart.WITHIN);
        productGap = Controls.row(all, 2, 0, 0);
        add(productGap, StopPart.PRODUCT_GAP);
        seeded = Controls.row(all, 2, 0, 0);
        seed = Controls.field(seeded, "Seed", "");
        seed.setToolTipText("The same seed gives the same random choices");
        seed.addListener(SWT.Verify, event -> event.doit = event.text.matches("[-\\d]*"));
        Controls.onCommit(seed, () -> {
            if (seed.getText().matches("-?\\d{1,18}")) {
                edit(
                        "Change the seed",
                        old -> old.withSettings(old.settings().withSeed(Long.parseLong(seed.getText()))));
            }
            input.problem().ifPresent(problem -> show(problem.statement()));
        });
    }

    private void edit(String label, UnaryOperator<Statement> change) {
        input.session().editProblem(input, label, null, change);
    }

    private void set(StopPart part, Numbers value) {
        edit("Change the stop rule", old -> old.withStop(part, value));
    }

    private void add(Composite row, StopPart part) {
        Controls.label(row, part.label);
        NumbersField field =
                new NumbersField(input.session(), row, part.shape(), part.id, part.meaning, value -> set(part, value));
        ((GridData) field.control().getLayoutData()).widthHint = 20;
        fields.put(part, field);
    }

    private void offer(Menu menu) {
        Controls.item(menu, SWT.PUSH, "Stop Near a Target", () -> reveal(target));
        Controls.item(menu, SWT.PUSH, "Stop on the Gap in the Product Space", () -> reveal(productGap));
        Controls.separator(menu);
        boolean seeks = input.problem().orElseThrow().statement().settings().seeksProjection();
        Controls.item(
                        menu,
                        SWT.CHECK,
                        "Always Find the True Projection",
                        () -> edit(
                                "Find the true projection",
                                old -> old.withSettings(old.settings().withProjection(!seeks))))
                .setSelection(seeks);
    }

    private void reveal(Composite row) {
        askedFor.add(row);
        Controls.show(row, true);
        row.setFocus();
    }

    void show(Statement statement) {
        Map<StopPart, Numbers> stop = statement.stop();
        fields.forEach((part, field) -> field.show(stop.getOrDefault(part, Numbers.NONE)));
        point.show(stop.getOrDefault(StopPart.TARGET, Numbers.NONE), MatrixGrid.Frame.PLAIN);
        fields.get(StopPart.GAP)
                .control()
                .setMessage(Set.of(StopPart.ITERATIONS).containsAll(stop.keySet()) ? "auto" : "");
        Controls.show(
                target,
                askedFor.contains(target) || stop.containsKey(StopPart.TARGET) || stop.containsKey(StopPart.WITHIN));
        Controls.show(productGap, askedFor.contains(productGap) || stop.containsKey(StopPart.PRODUCT_GAP));
        Controls.show(seeded, ProblemParts.soundMethods(statement).stream().anyMatch(Method::isRandom));
        String number = String.valueOf(statement.settings().seed());
        if (!seed.getText().equals(number)) {
            seed.setText(number);
        }
    }
}
