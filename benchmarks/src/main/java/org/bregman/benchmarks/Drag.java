package org.bregman.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.scene.Scene;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Operator;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;
import org.bregman.ui.chart.ScenePane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;

/** A drag step, which is a solve, a scene and a paint, beside the redraw of a bare chart with as many vertices. */
final class Drag {
    private static final int STEPS = 1500;

    private Drag() {}

    static void report() {
        Display display = new Display();
        Shell shell = new Shell(display);
        shell.setLayout(new FillLayout());
        ScenePane pane = new ScenePane(shell, () -> {});
        Chart chart = new Chart(shell, SWT.NONE);
        shell.setSize(1200, 500);
        shell.open();
        // The first scene's axes and legend settle the room for the others.
        step(pane, 0, Optional.empty());
        Scene first = step(pane, 0, Optional.empty());
        Optional<Scene.Framing> framing = Optional.of(first.framing());
        List<ILineSeries<?>> series = new ArrayList<>();
        for (Scene.Curve curve : first.curves()) {
            ILineSeries<?> line = (ILineSeries<?>)
                    chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "curve " + series.size());
            line.setSymbolType(ILineSeries.PlotSymbolType.NONE);
            line.setAntialias(SWT.ON);
            line.setXSeries(IntStream.range(0, curve.xy().length / 2)
                    .mapToDouble(k -> curve.xy()[2 * k])
                    .toArray());
            line.setYSeries(IntStream.range(0, curve.xy().length / 2)
                    .mapToDouble(k -> curve.xy()[2 * k + 1])
                    .toArray());
            series.add(line);
        }
        chart.getLegend().setVisible(false);
        chart.getTitle().setVisible(false);
        chart.getAxisSet().adjustRange();
        int[] painted = new int[2];
        pane.area().addListener(SWT.Paint, event -> painted[0]++);
        ((Control) chart.getPlotArea()).addListener(SWT.Paint, event -> painted[1]++);
        double[][] times = new double[2][STEPS];
        for (int k = -STEPS / 3; k < STEPS; k++) {
            int turn = k;
            times[0][Math.max(0, k)] = untilPainted(display, painted, 0, () -> step(pane, turn, framing));
            times[1][Math.max(0, k)] = untilPainted(display, painted, 1, ((Control) chart.getPlotArea())::redraw);
        }
        Stream.of(times).forEach(Arrays::sort);
        Report.line("drag step ÷ bare chart, medians", times[0][STEPS / 2], times[1][STEPS / 2], "at most 2");
        Report.line(
                "drag step ÷ bare chart, 95th percentiles",
                times[0][STEPS * 95 / 100],
                times[1][STEPS * 95 / 100],
                "aim: under 16.7 ms");
        display.dispose();
    }

    /** The thread's own time, which leaves out the wait for GTK's next frame. */
    private static double untilPainted(Display display, int[] painted, int which, Runnable change) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        int before = painted[which];
        long start = clock.getCurrentThreadCpuTime();
        change.run();
        while (painted[which] == before) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        return (clock.getCurrentThreadCpuTime() - start) / 1e9;
    }

    private static Scene step(ScenePane pane, int turn, Optional<Scene.Framing> framing) {
        double[][] points = {{1 + 0.3 * Math.sin(turn / 20.0), 1.3 - 0.3 * Math.cos(turn / 20.0)}, {4, 1.5}, {2, 4}};
        Study study = Study.of(Scenario.of("", FunctionChoice.of("negative-entropy"), PointTable.of(points)));
        Scene scene = Pictures.scene(
                new Figure(
                        study,
                        study.compare(ResultRequest.of(Operator.FOUR, 0)
                                        .withClassicalFor(study)
                                        .withSummariesForWantOfCenters())
                                .centers(),
                        new Settings(Map.of()),
                        framing,
                        pane.plotSize().x,
                        pane.plotSize().y),
                draft -> {});
        pane.show(scene, true);
        return scene;
    }
}
