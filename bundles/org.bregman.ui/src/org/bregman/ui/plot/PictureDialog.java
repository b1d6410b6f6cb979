package org.bregman.ui.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.figure.drawing.Picture;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** Asks which coordinates or points a picture is about. */
final class PictureDialog extends FormDialog {

    private final Session session;
    private final List<Picture.Choice> choices;

    private final Map<String, List<Spinner>> spinners = new HashMap<>();

    PictureDialog(Session session, List<Picture.Choice> choices) {
        super("Picture", "Apply");
        this.session = session;
        this.choices = choices;
    }

    static String numbers(int[] indices) {
        return Arrays.stream(indices)
                .mapToObj(index -> String.valueOf(index + 1))
                .collect(Collectors.joining(","));
    }

    @Override
    protected void create(Composite parent) {
        Composite form = Controls.row(parent, 2, 0, 0);
        for (Picture.Choice choice : choices) {
            spinners.put(
                    choice.key(),
                    IntStream.range(0, choice.values().length)
                            .mapToObj(k -> {
                                Controls.label(form, choice.labels().get(k));
                                return Controls.spinner(form, 1, choice.most(), choice.values()[k] + 1);
                            })
                            .toList());
        }
    }

    @Override
    protected void accept() {
        Map<String, String> settings = new HashMap<>();
        spinners.forEach((key, all) -> {
            int[] values = all.stream()
                    .mapToInt(spinner -> spinner.getSelection() - 1)
                    .distinct()
                    .toArray();
            if (values.length < all.size()) {
                throw new InputException("The numbers must differ.");
            }
            settings.put(key, numbers(values));
        });
        session.setView(settings);
    }
}
