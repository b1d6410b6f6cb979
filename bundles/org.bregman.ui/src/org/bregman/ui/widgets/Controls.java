package org.bregman.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.Ink;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Short ways to make the usual controls. */
public final class Controls {
    private Controls() {}

    /** A row of so many controls, across its parent. */
    public static Composite row(Composite parent, int columns, int marginX, int marginY) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(marginX, marginY)
                .spacing(6, 4)
                .applyTo(row);
        return wide(row);
    }

    /** Controls one below the other, with no room between them. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** A tool bar at the far end of a row. */
    public static ToolBar toolsAtEnd(Composite row) {
        ToolBar bar = new ToolBar(row, SWT.FLAT);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
        return bar;
    }

    /** A form of so many columns that fills its parent, and scrolls if it is taller. */
    public static Composite scrolled(Composite parent, int columns) {
        ScrolledComposite scroller = filling(new ScrolledComposite(parent, SWT.V_SCROLL));
        Composite body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(8, 0)
                .spacing(8, 4)
                .applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.setScrollbarsMode(SWT.NONE);
        Listener measure = event -> {
            int height = body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y;
            if (height != scroller.getMinHeight()) {
                scroller.setMinHeight(height);
            }
        };
        scroller.addListener(SWT.Resize, measure);
        body.addListener(SWT.Paint, measure);
        return body;
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(control instanceof Composite && !(control instanceof Combo) ? SWT.DEFAULT : 60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(control);
        return control;
    }

    /** Shows a control, or hides it and gives its room to others. */
    public static void show(Control control, boolean shown) {
        GridData data = control.getLayoutData() instanceof GridData own ? own : new GridData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setLayoutData(data);
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        return label;
    }

    /** Sets a label to a user's text, in which an ampersand is only an ampersand. */
    public static void setText(Label label, String text) {
        String escaped = LegacyActionTools.escapeMnemonics(text);
        if (!label.getText().equals(escaped)) {
            label.setText(escaped);
            label.requestLayout();
        }
    }

    public static Button button(Composite parent, int style, String text, String tip, Consumer<Button> action) {
        Button button = new Button(parent, style);
        button.setText(text);
        // Under GTK a background from the theme also fills the box, and hides its tick.
        button.setData("org.eclipse.e4.ui.css.disabled", (style & SWT.CHECK) != 0 && "gtk".equals(SWT.getPlatform()));
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> Windows.attempt(() -> action.accept(button)));
        return button;
    }

    public static Link link(Composite parent, String text, String tip, Runnable action) {
        return link(parent, text, tip, link -> action.run());
    }

    private static Link link(Composite parent, String text, String tip, Consumer<Link> action) {
        Link link = plainLink(parent);
        link.setText("<a>" + text + "</a>");
        link.setToolTipText(tip);
        link.addListener(SWT.Selection, event -> Windows.attempt(() -> action.accept(link)));
        return link;
    }

    /** A link with no text yet, in the theme's color, which shows when it has the focus. */
    public static Link plainLink(Composite parent) {
        Link link = new Link(parent, SWT.NONE);
        link.setLinkForeground(Palette.of(Ink.BLUE));
        showFocus(link);
        link.addPaintListener(event -> paintFocus(link, event.gc));
        return link;
    }

    /** A link that opens a menu below itself. */
    public static void menuLink(Composite parent, String text, String tip, Consumer<Menu> fill) {
        link(parent, text, tip, link -> popUp(link, 0, link.getSize().y, fill));
    }

    public static ToolItem tool(ToolBar bar, String icon, String tip, Consumer<ToolItem> action) {
        if (bar.getItemCount() == 0) {
            bar.setData("name", tip);
            bar.getAccessible()
                    .addAccessibleListener(AccessibleListener.getNameAdapter(event ->
                            event.result = bar.getItem(Math.clamp(event.childID, 0, bar.getItemCount() - 1))
                                    .getToolTipText()));
        }
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Palette.icon(bar, icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> Windows.attempt(() -> action.accept(item)));
        return item;
    }

    /** It has no tooltip, which would lie over its open list. */
    public static Combo choice(Composite parent, String name, List<String> items, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        name(combo, name);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        return combo;
    }

    public static void setItems(Combo combo, List<String> items, int selected) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
            combo.requestLayout();
        }
        if (combo.getSelectionIndex() != selected) {
            combo.select(selected);
        }
    }

    /** A label and a text field, in a row of two columns. */
    public static Text field(Composite parent, String label, String text) {
        label(parent, label);
        Text field = wide(new Text(parent, SWT.BORDER));
        field.setText(text);

        field.addListener(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.TAB) {
                field.selectAll();
            }
        });
        name(field, label);
        return field;
    }

    /** Runs when the user presses Enter in a field or leaves it. */
    public static void onCommit(Text field, Runnable action) {
        IntStream.of(SWT.DefaultSelection, SWT.FocusOut)
                .forEach(type -> field.addListener(type, event -> action.run()));
    }

    /** In a text of several lines, Tab goes to the next control. */
    public static void letTabLeave(Control text) {
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** What a screen reader calls a control that has no label of its own. */
    public static void name(Control control, String name) {
        control.setData("name", name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }

    /** Repaints a control that draws its own {@link #paintFocus focus} whenever that comes or goes. */
    public static void showFocus(Control control) {
        IntStream.of(SWT.FocusIn, SWT.FocusOut).forEach(type -> control.addListener(type, event -> control.redraw()));
    }

    /** A frame just inside a control that has the focus. */
    public static void paintFocus(Control control, GC gc) {
        if (control.isFocusControl()) {
            Rectangle inside = control instanceof Scrollable area
                    ? area.getClientArea()
                    : new Rectangle(0, 0, control.getSize().x, control.getSize().y);
            gc.setForeground(Palette.of(Ink.BLUE));
            gc.drawRectangle(0, 0, inside.width - 1, inside.height - 1);
        }
    }

    /** A label at the top of its row. */
    public static Label heading(Composite parent, String text) {
        Label label = label(parent, text);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 4)
                .applyTo(label);
        return label;
    }

    /** A tool that drops a menu down. */
    public static void menuTool(ToolBar bar, String icon, String tip, Consumer<Menu> fill) {
        Menu menu = menu(bar, fill);
        tool(bar, icon, tip, item -> {
            menu.setLocation(bar.toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
            menu.setVisible(true);
        });
    }

    /** Shows a menu once, at a place of a control. */
    public static void popUp(Control owner, int x, int y, Consumer<Menu> fill) {
        Menu menu = new Menu(owner);
        owner.setData(Menu.class.getName(), menu);
        fill.accept(menu);
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        menu.setLocation(owner.toDisplay(x, y));
        menu.setVisible(true);
    }

    /** A text that names keys, as they are on this system. */
    public static String keys(String text) {
        return Util.isMac() ? text.replace("Ctrl+", "⌘").replace("Backspace", "Delete") : text;
    }

    /** It is named by the label before it. */
    public static Spinner spinner(Composite parent, int least, int most, int value) {
        Optional<Control> before = Stream.of(parent.getChildren()).reduce((first, second) -> second);
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        before.filter(Label.class::isInstance).ifPresent(label -> name(spinner, ((Label) label).getText()));
        spinner.setValues(value, least, most, 0, 1, 10);
        return spinner;
    }

    /** A menu that is filled each time it opens. */
    private static Menu menu(Control owner, Consumer<Menu> fill) {
        Menu menu = new Menu(owner);
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            fill.accept(menu);
        });
        return menu;
    }

    public static MenuItem item(Menu menu, int style, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(text);
        item.addListener(SWT.Selection, event -> Windows.attempt(action));
        return item;
    }

    public static void separator(Menu menu) {
        item(menu, SWT.SEPARATOR, "", () -> {});
    }

    public static Optional<String> ask(String title, String question, String initial, boolean mayBeEmpty) {
        InputDialog dialog = new InputDialog(
                Windows.shell(), title, question, initial, text -> mayBeEmpty || !text.isBlank() ? null : "");
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    public static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        if (!text.isEmpty()) {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        }
        clipboard.dispose();
    }

    public static String pasted() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text instanceof String string ? string : "";
    }
}
