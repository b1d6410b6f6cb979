package org.bregman.ui.dialogs;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.bregman.base.InputException;
import org.bregman.figure.scene.Ink;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Palette;
import org.bregman.ui.widgets.Windows;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** The manual, in a window of its own: the list of its pages beside one of them. The pages are made from docs/ when the product is built. */
public final class Manual {
    public static final String TUTORIAL = "tutorial.md";
    private static final String CONTENTS = "README.md";
    private static final String TITLE = "Bregman Workbench Manual";

    private final Shell shell;
    private final org.eclipse.swt.widgets.List list;
    private final ScrolledComposite scroller;
    private final List<String> pages = new ArrayList<>();
    private final Runnable layOut = this::layOut;
    private String shown = CONTENTS;
    private int laidOutFor;

    private Manual(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText(TITLE);
        shell.setData(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        list = new org.eclipse.swt.widgets.List(shell, SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(false, true).hint(210, 60).applyTo(list);
        Controls.name(list, "Pages");
        pages.add(CONTENTS);
        list.add("Contents");
        ManualPage.links(read(CONTENTS)).forEach((page, title) -> {
            pages.add(page);
            list.add(title);
        });
        list.addListener(SWT.Selection, event -> show(pages.get(Math.max(0, list.getSelectionIndex()))));
        scroller = Palette.own(Controls.filling(new ScrolledComposite(shell, SWT.V_SCROLL | SWT.H_SCROLL)));
        scroller.setBackground(Palette.of(Ink.PAPER));
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> {
            if (scroller.getSize().x != laidOutFor) {
                shell.getDisplay().timerExec(150, layOut);
            }
        });
        Rectangle screen = parent.getMonitor().getClientArea();
        shell.setSize(Math.min(1040, screen.width), Math.min(820, screen.height - 40));
        shell.layout();
    }

    /** Shows a page, such as "window.md", or a section of one, such as "window.md#distances". */
    public static void open(String address) {
        Shell parent = Windows.shell();
        Manual manual = Stream.concat(Stream.of(parent), Stream.of(parent.getShells()))
                .map(Shell::getData)
                .filter(Manual.class::isInstance)
                .map(Manual.class::cast)
                .findFirst()
                .orElseGet(() -> new Manual(parent));
        manual.show(address);
        manual.shell.open();
    }

    /** Lets F1 in a dialog open its page. */
    public static void helps(Composite dialog, String address) {
        dialog.getShell().addHelpListener(event -> Windows.attempt(() -> open(address)));
    }

    private static Element read(String page) {
        try (InputStream in = Manual.class.getResourceAsStream("/manual/" + page.replaceFirst("\\.md$", ".xhtml"))) {
            if (in == null) {
                throw new InputException(
                        "This installation has no page " + page + " of the manual. The folder docs has the same text.");
            }
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new InputException(
                    "The page " + page + " of the manual is damaged. The folder docs has the same text.", e);
        }
    }

    private void show(String address) {
        shown = address.startsWith("#") ? shown.split("#")[0] + address : address;
        list.setSelection(pages.indexOf(shown.split("#")[0]));
        layOut();
    }

    private void layOut() {
        if (shell.isDisposed()) {
            return;
        }
        laidOutFor = scroller.getSize().x;
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        String[] parts = shown.split("#");
        ManualPage page = new ManualPage(
                scroller,
                read(parts[0]),
                Math.clamp(laidOutFor - 70, 360, 860),
                address -> shell.getDisplay().asyncExec(() -> Windows.attempt(() -> show(address))));
        scroller.setContent(page);
        page.pack();
        page.layout(true, true);
        scroller.setOrigin(0, parts.length > 1 ? page.top(parts[1]) : 0);
    }
}
