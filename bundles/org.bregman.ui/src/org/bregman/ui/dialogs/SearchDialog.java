package org.bregman.ui.dialogs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.Wording;
import org.bregman.figure.pictures.PatternChart;
import org.bregman.functions.Interval;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.study.ChosenFunction;
import org.bregman.study.search.Search;
import org.bregman.study.search.SearchQuestion;
import org.bregman.study.search.SearchResult;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** Puts a question to all small sets. Counts and examples arrive as they are found, and an example opens as a scenario. */
public final class SearchDialog extends FormDialog {
    /** How often a running search is looked at. */
    private static final int TICK_MILLISECONDS = 300;

    private final Session session;
    private final Scenario start;

    private record Widgets(
            SearchForm form,
            Label size,
            Button go,
            Banner banner,
            Label summary,
            Table examples,
            ScenePane chart,
            Worker checker,
            Worker searcher,
            Worker watcher) {}

    private @Nullable Widgets widgets;
    private Optional<SearchResult> shown = Optional.empty();
    private @Nullable Search running;

    public SearchDialog(Session session, Scenario start) {
        super("Find an Example", "");
        this.session = session;
        this.start = start;
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "search.md");
        List<FunctionChoice> functions = Stream.concat(
                        Stream.of(start.function()),
                        ChosenFunction.available(session.workspace()).stream()
                                .filter(other -> !other.isSameFamily(start.function())
                                        && ChosenFunction.descriptor(other)
                                                .filter(FunctionDescriptor::isFamily)
                                                .isEmpty()))
                .toList();
        Interval domain = Worker.await(
                "Making the function",
                () -> ChosenFunction.of(start.function()).domain().interval());
        SearchForm form = new SearchForm(parent, functions, start, domain, this::check);
        Composite row = Controls.row(parent, 2, 0, 0);
        Label size = Controls.wide(Controls.label(row, ""));
        Button go =
                Controls.button(row, SWT.PUSH, "Search", "Count the sets that meet the condition", button -> search());
        Banner banner = new Banner(parent);
        Label summary = Controls.wide(Controls.label(parent, ""));
        summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(860, 290).applyTo(halves);
        Table examples = examples(halves);
        widgets = new Widgets(
                form,
                size,
                go,
                banner,
                summary,
                examples,
                new ScenePane(halves, this::draw).withWholeLegend(),
                new Worker(parent, "Checking the question"),
                new Worker(parent, "Searching"),
                new Worker(parent, "Proving the examples"));
        halves.setWeights(46, 54);
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                getShell().setDefaultButton(go);
                check();
            }
        });
    }

    private Table examples(Composite parent) {
        Table table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        Controls.name(table, "Examples");
        table.setHeaderVisible(true);
        for (String title : List.of("Examples: double-click to open", "Condition")) {
            new TableColumn(table, SWT.LEFT).setText(title);
        }
        table.addListener(SWT.Resize, event -> {
            table.getColumn(0).setWidth(Math.max(100, table.getClientArea().width - 110));
            table.getColumn(1).setWidth(100);
        });
        table.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
        table.addListener(
                SWT.DefaultSelection,
                event -> shown.filter(any -> table.getSelectionIndex() >= 0).ifPresent(result -> {
                    Scenario example = result.scenario(table.getSelectionIndex());
                    close();
                    session.add("Open an example", example);
                }));
        return table;
    }

    /** What is shown belongs to the question as it was, so it goes. */
    private void check() {
        if (widgets == null) {
            return;
        }
        end();
        show(Optional.empty());
        SearchQuestion question = ui().form.question();
        ui().checker
                .run(
                        () -> new Search(question).size(),
                        count -> {
                            Controls.setText(
                                    ui().size,
                                    (question.isSample() ? "A sample of " : "All ") + Wording.grouped(count)
                                            + (count == 1 ? " set" : " sets") + " will be tried.");
                            ui().banner.clear();
                            ui().go.setEnabled(true);
                        },
                        why -> {
                            Controls.setText(ui().size, "");
                            ui().banner.say(why);
                            ui().go.setEnabled(false);
                        });
    }

    private void end() {
        running = null;
        ui().searcher.cancel();
        ui().watcher.cancel();
    }

    private void search() {
        end();
        ui().checker.cancel();
        SearchQuestion question = ui().form.question();
        ui().searcher
                .run(
                        () -> new Search(question),
                        search -> {
                            running = search;
                            Controls.setText(ui().size, "");
                            ui().searcher
                                    .run(
                                            () -> {
                                                search.run();
                                                return search.result();
                                            },
                                            this::finish,
                                            this::fail);
                            getShell().getDisplay().timerExec(TICK_MILLISECONDS, () -> watch(search));
                        },
                        this::fail);
    }

    private void watch(Search search) {
        if (search != running || ui().examples.isDisposed()) {
            return;
        }
        String doing = "Tried " + Wording.grouped(search.done()) + " of " + Wording.grouped(search.size());
        ui().searcher.report(doing, (double) search.done() / search.size());
        ui().banner.busy(doing + "…", search::stop);
        if (!ui().watcher.isBusy()) {
            ui().watcher.run(search::result, soFar -> show(Optional.of(soFar)), this::fail);
        }
        ui().examples.getDisplay().timerExec(TICK_MILLISECONDS, () -> watch(search));
    }

    private void finish(SearchResult result) {
        end();
        show(Optional.of(result));
        if (result.isComplete()) {
            ui().banner.clear();
        } else {
            ui().banner
                    .say("Stopped after " + Wording.grouped(result.sets()) + " of " + Wording.grouped(result.planned())
                            + " sets.");
        }
    }

    private void fail(String why) {
        end();
        ui().banner.say(why);
    }

    private void show(Optional<SearchResult> result) {
        List<SearchResult.Example> examples = result.map(SearchResult::examples).orElse(List.of());
        if (!examples.equals(shown.map(SearchResult::examples).orElse(List.of()))) {
            ui().examples.removeAll();
            examples.forEach(example -> new TableItem(ui().examples, SWT.NONE)
                    .setText(new String[] {example.text(), example.proved() ? "proved" : "not proved"}));
        }
        shown = result;
        Controls.setText(ui().summary, result.map(SearchResult::summary).orElse(""));
        draw();
    }

    private void draw() {
        if (widgets != null) {
            ScenePane chart = ui().chart;
            shown.ifPresentOrElse(
                    result -> chart.show(new PatternChart(result).draw(chart.plotSize().x, chart.plotSize().y), false),
                    chart::clear);
        }
    }
}
