package org.bregman.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** The system's file dialogs, starting in a folder. */
public record FileChoice(Path folder) {

    private FileDialog dialog(int style, String title, String kind, String... endings) {
        FileDialog dialog = new FileDialog(Windows.shell(), style);
        dialog.setText(title);
        String pattern = Arrays.stream(endings).map(ending -> "*." + ending).collect(Collectors.joining(";"));
        dialog.setFilterExtensions(new String[] {pattern, "*"});
        dialog.setFilterNames(new String[] {kind + " (" + pattern.replace(";", ", ") + ")", "All files"});
        dialog.setFilterPath(folder.toString());
        return dialog;
    }

    public Optional<Path> toOpen(String title, String kind, String... endings) {
        return Optional.ofNullable(dialog(SWT.OPEN, title, kind, endings).open())
                .map(Path::of);
    }

    /** The name gets the ending if it lacks it, and replacing a file is confirmed either way. */
    public Optional<Path> toSave(String title, String suggested, String kind, String ending) {
        FileDialog dialog = dialog(SWT.SAVE, title, kind, ending);
        dialog.setFileName(suggested.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_"));
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null || name.toLowerCase(Locale.ROOT).endsWith("." + ending)) {
            return Optional.ofNullable(name).map(Path::of);
        }
        return Optional.of(Path.of(name + "." + ending))
                .filter(path -> !Files.exists(path)
                        || MessageDialog.openQuestion(Windows.shell(), title, path + " already exists. Replace it?"));
    }
}
