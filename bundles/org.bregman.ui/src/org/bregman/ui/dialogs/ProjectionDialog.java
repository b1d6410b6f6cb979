package org.bregman.ui.dialogs;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.TypedRows;
import org.bregman.io.write.ProjectionText;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.Direction;
import org.bregman.study.ProjectionResult;
import org.bregman.study.Study;
import org.bregman.study.SubspaceForm;
import org.bregman.ui.session.Options;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Projects a point onto a subspace under the active scenario's function, as it is typed. */
public final class ProjectionDialog extends FormDialog {
    private static final List<String> KINDS = List.of(
            "The affine hull of the scenario's points",
            "The affine hull of these points",
            "The linear span of these vectors",
            "These equations: coefficients, then the right-hand side");

    private record Widgets(
            Text point, Combo direction, Combo kind, Text rows, Button keep, Text result, Worker worker) {}

    private final Study study;
    private @Nullable Widgets widgets;

    public ProjectionDialog(Study study) {
        super("Project a Point", "");
        this.study = study;
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "projections.md");
        Controls.setText(
                Controls.label(parent, ""),
                "Bregman projection under " + study.function().title() + " (Theorem 2.9).");
        Composite form = Controls.row(parent, 2, 0, 0);
        double[] middle = Vectors.centroid(study.points());
        Text point = Controls.field(
                form,
                "Point y",
                middle.length > 1000
                        ? ""
                        : Arrays.stream(middle)
                                .mapToObj(t -> Decimals.digits(1.25 * t, 2))
                                .collect(Collectors.joining(" ")));
        Controls.label(form, "Direction");
        Combo direction = Controls.wide(Controls.choice(
                form,
                "Whether the point that is sought is the first argument of the distance (backward) or the second (forward)",
                List.of("Backward: minimise D(z, y)", "Forward: minimise D(y, z)"),
                index -> project()));
        Controls.label(form, "Onto");
        Combo kind = Controls.wide(Controls.choice(form, "How the subspace is given", KINDS, index -> project()));
        Controls.label(form, "One a line");
        Text rows = new Text(form, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
        Controls.name(rows, "The subspace, one row a line");
        Controls.letTabLeave(rows);
        GridDataFactory.fillDefaults().grab(true, false).hint(460, 70).applyTo(rows);
        Controls.label(form, "");
        Button keep = Controls.button(
                form,
                SWT.CHECK,
                "Keep zeros",
                "Hold coordinates of the point that are on the boundary, and project the rest",
                button -> project());
        widgets = new Widgets(
                point, direction, kind, rows, keep, report(parent, 560, 140), new Worker(parent, "Projecting"));
        ui().result().setFont(JFaceResources.getTextFont());
        Stream.of(point, rows).forEach(text -> text.addListener(SWT.Modify, event -> project()));
        project();
    }

    private void project() {
        int kind = ui().kind().getSelectionIndex();
        Direction direction = Direction.values()[ui().direction().getSelectionIndex()];
        String point = ui().point().getText();
        String rows = ui().rows().getText();
        int digits = Math.min(12, Options.digitsShown());
        ProjectionResult.Request request = new ProjectionResult.Request(
                direction, ui().keep().getSelection() ? Optional.empty() : Optional.of("“Keep zeros”"), 0);
        ui().rows().setEnabled(kind > 0);
        ui().result().setText("Working…");
        ui().worker()
                .run(
                        () -> ProjectionText.of(
                                ProjectionResult.of(
                                        study.function(),
                                        PreparedPoints.of(TypedRows.read("The point", point)),
                                        SubspaceForm.values()[Math.max(0, kind - 1)],
                                        PreparedPoints.of(
                                                kind == 0
                                                        ? study.source().points()
                                                        : TypedRows.read("The subspace", rows)),
                                        request),
                                digits),
                        ui().result()::setText,
                        ui().result()::setText);
    }
}
