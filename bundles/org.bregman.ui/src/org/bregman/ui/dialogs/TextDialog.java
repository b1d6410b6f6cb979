package org.bregman.ui.dialogs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** Shows one of the bundled texts. A line that starts with "# " is a heading, and a tab starts a second column. */
public final class TextDialog extends FormDialog {
    private final String resource;
    private final int height;

    public TextDialog(String title, String resource, int height) {
        super(title, "");
        this.resource = resource;
        this.height = height;
    }

    @Override
    protected void create(Composite parent) {
        StyledText text = new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, height).applyTo(text);
        text.setMargins(14, 10, 14, 10);
        text.setLineSpacing(2);
        text.setTabStops(new int[] {210});
        text.setCaret(null);
        String version = org.osgi.framework.FrameworkUtil.getBundle(TextDialog.class)
                .getVersion()
                .toString();
        try (InputStream in = TextDialog.class.getResourceAsStream(resource)) {
            Controls.keys(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replace("@VERSION@", version)
                    .lines()
                    .forEach(line -> {
                        int start = text.getCharCount();
                        text.append(line.replaceFirst("^# ", "") + "\n");
                        if (line.startsWith("# ")) {
                            text.setStyleRange(new StyleRange(start, line.length() - 2, null, null, SWT.BOLD));
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
