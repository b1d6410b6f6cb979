package org.bregman.ui.dialogs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.DataChoice;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** How a file is split into cells. One line says what was detected; the controls are folded away behind it. */
final class ReadingSettings {
    private static final String SEPARATORS = ",;\t |";
    private static final List<String> SEPARATOR_NAMES = List.of("Comma", "Semicolon", "Tab", "Spaces", "Bar");
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "ISO-8859-1",
            "Shift_JIS",
            "GB18030",
            "EUC-KR");

    private final Link summary;
    private final Composite form;
    private final Combo orientation;
    private final Combo separator;
    private final Combo header;
    private final Combo decimal;
    private final Combo encoding;
    private final Text rows;
    private String detected = "";
    private boolean open;

    ReadingSettings(Composite parent, Runnable changed) {
        summary = Controls.wide(Controls.plainLink(parent));
        summary.addListener(SWT.Selection, event -> unfold(!open));
        form = Controls.row(parent, 6, 0, 0);
        separator = choice("Separator", SEPARATOR_NAMES, changed);
        decimal = choice("Decimal mark", List.of("Point", "Comma"), changed);
        encoding = choice("Encoding", ENCODINGS, changed);
        header = choice("Header row", List.of("Yes", "No"), changed);
        Controls.label(form, "Points are");
        orientation =
                Controls.wide(Controls.choice(form, "Points are", List.of("Rows", "Columns"), index -> changed.run()));
        rows = Controls.field(form, "Points to use", "");
        rows.setMessage("All, or such as 1-50");
        rows.addListener(SWT.Modify, event -> changed.run());
        unfold(false);
    }

    /** Leaves out what makes sense only for points. */
    void hidePointChoices() {
        Control[] all = form.getChildren();
        int first = Arrays.asList(all).indexOf(header) - 1;
        Arrays.stream(all, first, all.length).forEach(control -> Controls.show(control, false));
    }

    private Combo choice(String name, List<String> items, Runnable changed) {
        Controls.label(form, name);
        return Controls.wide(Controls.choice(
                form, name, Stream.concat(Stream.of("Detect"), items.stream()).toList(), index -> changed.run()));
    }

    private static Optional<Integer> chosen(Combo combo) {
        return Optional.of(combo.getSelectionIndex() - 1).filter(index -> index >= 0);
    }

    void unfold(boolean wanted) {
        open = wanted;
        Controls.show(form, open);
        summary.setText(detected + "<a>" + (open ? "Hide the settings" : "Read it differently…") + "</a>");
    }

    ReadOptions options(Optional<String> part, Optional<Boolean> labels, DataChoice columns) {
        return new ReadOptions(
                chosen(orientation).isPresent(),
                chosen(separator).map(SEPARATORS::charAt),
                chosen(decimal).map(index -> index == 1),
                chosen(header).map(index -> index == 0),
                labels,
                chosen(encoding).map(ENCODINGS::get),
                part,
                columns.withRows(rows.getText(), true),
                false,
                true);
    }

    void show(ReadLog log) {
        Optional<String> split = log.separator.map(
                c -> SEPARATOR_NAMES.get(SEPARATORS.indexOf(c)).toLowerCase(Locale.ROOT));
        Optional<String> mark =
                log.decimalComma.filter(any -> split.isPresent()).map(comma -> comma ? "comma" : "point");
        detected = Stream.of(
                        split.map("Separator: "::concat),
                        mark.map("Decimal mark: "::concat),
                        log.encoding.map("Encoding: "::concat))
                .flatMap(Optional::stream)
                .map(text -> text + ".   ")
                .collect(Collectors.joining());
        say(separator, split);
        say(decimal, mark);
        say(encoding, log.encoding);
        say(header, log.header.map(present -> present ? "yes" : "no"));
        unfold(open);
    }

    private static void say(Combo combo, Optional<String> found) {
        if (combo.getSelectionIndex() == 0) {
            combo.setItem(0, found.map("Detected: "::concat).orElse("Detect"));
            combo.select(0);
        }
    }
}
