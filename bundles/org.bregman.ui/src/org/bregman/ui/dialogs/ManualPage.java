package org.bregman.ui.dialogs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One page of the manual, from its XHTML. It is made of the toolkit's own widgets, since not every system has a web browser for SWT. */
final class ManualPage extends Composite {
    private final Consumer<String> follow;
    private final Map<String, Control> headings = new HashMap<>();
    private final ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), this);

    ManualPage(Composite parent, Element body, int width, Consumer<String> follow) {
        super(parent, SWT.NONE);
        this.follow = follow;
        GridLayoutFactory.fillDefaults().margins(24, 16).spacing(0, 10).applyTo(on(Ink.PAPER, this));
        children(body).forEach(block -> block(block, width, ""));
    }

    private static List<Element> children(Element parent) {
        return elements(parent.getChildNodes());
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    /** The texts of a page's links, by their addresses, in order. */
    static Map<String, String> links(Element body) {
        Map<String, String> links = new LinkedHashMap<>();
        elements(body.getElementsByTagName("a"))
                .forEach(link -> links.putIfAbsent(link.getAttribute("href"), link.getTextContent()));
        return links;
    }

    /** Where a section begins. */
    int top(String anchor) {
        return Optional.ofNullable(headings.get(anchor))
                .map(heading -> heading.getLocation().y - 8)
                .orElse(0);
    }

    private static <T extends Control> T on(Ink ink, T control) {
        Palette.own(control).setBackground(ink == Ink.PAPER ? Palette.of(ink) : Palette.tint(ink, 0.1));
        return control;
    }

    private Font font(FontDescriptor descriptor) {
        return resources.create(descriptor);
    }

    /** The mark is the bullet or the number of a list's item. */
    private void block(Element block, int width, String mark) {
        switch (block.getTagName()) {
            case "h1", "h2", "h3" -> {
                StyledText heading = text(this, block, width, "");
                heading.setFont(font(JFaceResources.getDefaultFontDescriptor()
                        .setStyle(SWT.BOLD)
                        .increaseHeight(block.getTagName().equals("h1") ? 7 : 2)));
                ((GridData) heading.getLayoutData()).verticalIndent = 6;
                headings.put(block.getAttribute("id"), heading);
            }
            case "ul", "ol" -> {
                List<Element> items = children(block);
                int first = block.hasAttribute("start") ? Integer.parseInt(block.getAttribute("start")) : 1;
                IntStream.range(0, items.size())
                        .forEach(k -> block(
                                items.get(k), width, block.getTagName().equals("ul") ? "•\t" : first + k + ".\t"));
            }
            case "pre" -> {
                StyledText code = on(Ink.MUTED, text(this, block, width - 20, ""));
                code.setText(block.getTextContent().stripTrailing());
                code.setFont(monospace());
                code.setMargins(10, 8, 10, 8);
            }
            case "table" -> table(block, width);
            default -> {
                if (!block.getTextContent().isBlank()) {
                    text(this, block, width, mark);
                }
                elements(block.getElementsByTagName("img")).forEach(image -> image(image, width));
            }
        }
    }

    private Font monospace() {
        return font(JFaceResources.getTextFontDescriptor()
                .setHeight(JFaceResources.getDefaultFont().getFontData()[0].getHeight() - 1));
    }

    private StyledText text(Composite parent, Element content, int width, String mark) {
        StyledText text = on(Ink.PAPER, new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY));
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(text);
        text.setForeground(Palette.of(Ink.TEXT));
        text.setCaret(null);
        text.setLineSpacing(2);
        text.setTabStops(new int[] {22});
        text.setWrapIndent(mark.isEmpty() ? 0 : 22);
        StringBuilder words = new StringBuilder(mark);
        List<StyleRange> styles = new ArrayList<>();
        inline(content, new StyleRange(), words, styles);
        text.setText(words.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        Function<Event, Optional<String>> link =
                event -> Optional.of(text.getOffsetAtPoint(new Point(event.x, event.y)))
                        .filter(at -> at >= 0 && at < text.getCharCount())
                        .map(text::getStyleRangeAtOffset)
                        .map(style -> (String) style.data);
        text.addListener(SWT.MouseUp, event -> link.apply(event).ifPresent(follow));
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(event.display.getSystemCursor(
                        link.apply(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM)));
        return text;
    }

    private void inline(Element parent, StyleRange inherited, StringBuilder words, List<StyleRange> styles) {
        for (org.w3c.dom.Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            StyleRange style = (StyleRange) inherited.clone();
            if (node instanceof Element element) {
                switch (element.getTagName()) {
                    case "code" -> style.font = monospace();
                    case "strong" -> style.fontStyle |= SWT.BOLD;
                    case "em" -> style.fontStyle |= SWT.ITALIC;
                    case "a" -> {
                        style.foreground = Palette.of(Ink.BLUE);
                        style.underline = true;
                        style.data = element.getAttribute("href");
                    }
                    default -> {}
                }
                inline(element, style, words, styles);
            } else if (!node.getTextContent().equals("\n")) {
                style.start = words.length();
                style.length =
                        words.append(Controls.keys(node.getTextContent())).length() - style.start;
                styles.add(style);
            }
        }
    }

    /** A column's share of the width grows with its longest text, though less than in proportion. */
    private void table(Element table, int width) {
        List<List<Element>> rows = elements(table.getElementsByTagName("tr")).stream()
                .map(ManualPage::children)
                .toList();
        double[] shares = IntStream.range(0, rows.getFirst().size())
                .mapToDouble(c -> Math.pow(
                        4
                                + rows.stream()
                                        .mapToInt(row ->
                                                row.get(c).getTextContent().length())
                                        .max()
                                        .orElse(0),
                        0.6))
                .toArray();
        Composite cells = Palette.own(new Composite(this, SWT.NONE));
        cells.setBackground(Palette.of(Ink.GRID));
        GridLayoutFactory.fillDefaults()
                .numColumns(shares.length)
                .margins(1, 1)
                .spacing(1, 1)
                .applyTo(cells);
        for (List<Element> row : rows) {
            for (int c = 0; c < shares.length; c++) {
                StyledText cell = text(
                        cells,
                        row.get(c),
                        (int) ((width - 14 * shares.length)
                                * shares[c]
                                / Arrays.stream(shares).sum()),
                        "");
                on(row == rows.getFirst() ? Ink.MUTED : Ink.PAPER, cell).setMargins(6, 4, 6, 4);
            }
        }
    }

    private void image(Element element, int width) {
        Optional.ofNullable(ManualPage.class.getResource("/manual/" + element.getAttribute("src")))
                .ifPresent(url -> {
                    Image image = resources.create(ImageDescriptor.createFromURL(url));
                    Rectangle size = image.getBounds();
                    Canvas canvas = on(Ink.PAPER, new Canvas(this, SWT.NONE));
                    int shown = Math.min(width, size.width);
                    GridDataFactory.swtDefaults()
                            .hint(shown, size.height * shown / size.width)
                            .applyTo(canvas);
                    Controls.name(canvas, element.getAttribute("alt"));
                    canvas.addPaintListener(event -> {
                        event.gc.setInterpolation(SWT.HIGH);
                        event.gc.drawImage(
                                image, 0, 0, size.width, size.height, 0, 0, shown, size.height * shown / size.width);
                    });
                });
    }
}
