package org.bregman.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.ui.session.Parts;
import org.bregman.ui.session.Session;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** The system's file dialogs. */
public final class FileChoice {
    private FileChoice() {}

    private static FileDialog dialog(int style, String title, String kind, String... endings) {
        FileDialog dialog = new FileDialog(Parts.shell(), style);
        dialog.setText(title);
        String pattern = Arrays.stream(endings).map(ending -> "*." + ending).collect(Collectors.joining(";"));
        dialog.setFilterExtensions(new String[] {pattern, "*"});
        dialog.setFilterNames(new String[] {kind + " (" + pattern.replace(";", ", ") + ")", "All files"});
        dialog.setFilterPath(Session.get()
                .store
                .file()
                .map(Path::getParent)
                .orElse(Path.of("").toAbsolutePath())
                .toString());
        return dialog;
    }

    public static Optional<Path> toOpen(String title, String kind, String... endings) {
        return Optional.ofNullable(dialog(SWT.OPEN, title, kind, endings).open())
                .map(Path::of);
    }
    /** The name gets the ending if it lacks it, and replacing a file is confirmed either way. */
    public static Optional<Path> toSave(String title, String suggested, String kind, String ending) {
        FileDialog dialog = dialog(SWT.SAVE, title, kind, ending);
        dialog.setFileName(suggested.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_"));
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null || name.toLowerCase(Locale.ROOT).endsWith("." + ending)) {
            return Optional.ofNullable(name).map(Path::of);
        }
        return Optional.of(Path.of(name + "." + ending))
                .filter(path -> !Files.exists(path)
                        || MessageDialog.openQuestion(Parts.shell(), title, path + " already exists. Replace it?"));
    }
}
