package org.bregman.ui.views;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Marker;
import org.bregman.io.write.Outline;
import org.bregman.study.ProvedResult;
import org.bregman.study.ResultKind;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** The paper's theorems on the active scenario, with the equidistant sets, the ranks and the affine coordinates. */
public final class TheoryView extends LiveView {
    private final Set<String> expanded = new HashSet<>();
    private @Nullable Tree tree;
    private List<Outline> shown = List.of();

    public TheoryView(Session session) {
        super(session);
    }

    private Tree tree() {
        return Objects.requireNonNull(tree);
    }

    @Override
    protected void create(Composite parent) {
        tree = Controls.filling(new Tree(parent, SWT.FULL_SELECTION));
        Controls.name(tree, "Theory");
        new TreeColumn(tree(), SWT.LEFT).setWidth(200);
        new TreeColumn(tree(), SWT.LEFT).setWidth(700);
        session.resultChanged.on(parent, this::highlight);
        tree().addListener(SWT.Expand, event -> expanded.add(((TreeItem) event.item).getText()));
        tree().addListener(SWT.Collapse, event -> expanded.remove(((TreeItem) event.item).getText()));
        Editing.Target copy = () -> Controls.copy(Outline.text(shown));
        Editing.attach(tree(), copy);
        ContextMenu.install(getSite(), tree(), menu -> menu.item("&Copy All", copy::copy));
    }

    @Override
    protected void show(Solving.Solved solved) {
        this.<List<Outline>>compute(drafts -> Outline.of(solved.study().explain()), outlines -> {
            blank();
            List<String> overruled = solved.comparison().results().stream()
                    .filter(result ->
                            result.proved().flatMap(ProvedResult::difference).isPresent())
                    .map(result -> result.kind().title().toLowerCase(Locale.ROOT) + " is " + result.status())
                    .toList();
            if (!overruled.isEmpty()) {
                banner().say("It is proved that " + String.join(", ", overruled)
                        + ". The lines below come from double precision, which sees these points otherwise.");
            }
            shown = outlines;
            for (Outline outline : outlines) {
                TreeItem item = fill(new TreeItem(tree(), SWT.NONE), outline);
                outline.children().forEach(child -> fill(new TreeItem(item, SWT.NONE), child));
                item.setExpanded(expanded.contains(outline.topic()));
            }
            tree().getColumn(1).pack();
            highlight();
        });
    }

    /** Tints the theorems that are about the selected result. */
    private void highlight() {
        for (int k = 0; k < shown.size(); k++) {
            tree().getItem(k)
                    .setBackground(session.result()
                            .filter(ResultKind.circumcenters(shown.get(k).about())::contains)
                            .map(kind -> Palette.tint(Marker.of(kind).ink(), 0.16))
                            .orElse(null));
        }
    }

    private TreeItem fill(TreeItem item, Outline outline) {
        item.setText(new String[] {
            outline.topic(),
            outline.statement().isEmpty()
                    ? outline.finding()
                    : outline.statement()
                            + (item.getParentItem() == null && Util.isGtk() ? "\n" : " ")
                            + outline.finding()
        });
        outline.verdict().ifPresent(verdict -> item.setImage(Palette.icon(tree(), Settings.id(verdict))));
        return item;
    }

    @Override
    protected void blank() {
        shown = List.of();
        tree().removeAll();
    }

    @Override
    protected void focus() {
        tree().setFocus();
    }

    @Override
    protected String scenarioPage() {
        return "mathematics.md";
    }
}
