package org.bregman.ui.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.registry.internal.Installer;
import org.bregman.registry.internal.Plugin;
import org.bregman.registry.internal.Registry;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Lists, installs and removes plug-ins. */
public final class PluginsDialog extends FormDialog {
    private final Session session;
    private final Registry registry = Registry.shared();

    private record Widgets(Table table, Button remove, Text log) {}

    private @Nullable Widgets widgets;

    public PluginsDialog(Session session) {
        super("Manage Plug-ins", "");
        this.session = session;
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "plug-ins.md");
        Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
        Controls.name(table, "Plug-ins");
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 130).applyTo(table);
        List.of("Name", "Version", "Provider", "Functions")
                .forEach(name -> new TableColumn(table, SWT.LEFT).setText(name));
        Composite buttons = Controls.row(parent, 2, 0, 0);
        Controls.button(
                buttons,
                SWT.PUSH,
                "&Install…",
                "Choose a bundle jar",
                button -> session.store
                        .files()
                        .toOpen("Install Plug-in", "Bundles", "jar")
                        .ifPresent(this::install));
        Button remove = Controls.button(
                buttons, SWT.PUSH, "&Remove", "Scenarios that use its functions stay as they are", button -> remove());
        widgets = new Widgets(table, remove, report(parent, 700, 90));
        table.addListener(SWT.Selection, event -> remove.setEnabled(table.getSelectionIndex() >= 0));
        fill("A plug-in adds functions, and works at once. Opening a workspace never installs one.");
    }

    private void fill(String message) {
        ui().table().removeAll();
        for (Plugin plugin : registry.contents().plugins()) {
            TableItem item = new TableItem(ui().table(), SWT.NONE);
            item.setText(new String[] {
                plugin.name(),
                plugin.version(),
                plugin.provider(),
                plugin.functions().isEmpty()
                        ? "(a library)"
                        : plugin.functions().stream()
                                .map(function -> function.descriptor().name())
                                .collect(Collectors.joining(", "))
            });
            item.setData(plugin.id());
        }
        for (TableColumn column : ui().table().getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + 12);
        }
        ui().table().select(0);
        ui().remove().setEnabled(ui().table().getItemCount() > 0);
        ui().log()
                .setText(Stream.concat(Stream.of(message), registry.contents().faults().stream())
                        .collect(Collectors.joining("\n")));
    }

    public void install(Path jar) {
        Plugin plugin = Worker.await("Reading " + jar.getFileName(), () -> Installer.inspect(jar));
        String question = "Install " + plugin.name() + " " + plugin.version() + " from " + plugin.provider()
                + "?\n\nA plug-in is a program. It runs with your rights, and can read and change your files. Install it only if you trust its provider.";
        if (MessageDialog.open(
                        MessageDialog.WARNING, getShell(), "Install Plug-in", question, SWT.NONE, "&Install", "Cancel")
                != 0) {
            return;
        }
        Installer.Installed installed = Worker.await("Checking " + plugin.name(), () -> Installer.install(jar));
        session.functionsChanged.fire();
        fill("Installed " + plugin.name() + " " + plugin.version()
                + installed.replacedVersion().map(old -> " in place of " + old).orElse("") + "."
                + installed.conformance().entrySet().stream()
                        .map(entry -> "\n" + entry.getKey()
                                + entry.getValue()
                                        .firstFailure()
                                        .map(why -> " fails the conformance check and will give no results: " + why)
                                        .orElse(" passes the conformance check")
                                + ".")
                        .collect(Collectors.joining()));
    }

    private void remove() {
        String id = (String) ui().table().getSelection()[0].getData();
        Worker.await("Removing " + id, () -> {
            Installer.remove(id);
            return id;
        });
        session.functionsChanged.fire();
        fill("Removed " + id + ".");
    }
}
