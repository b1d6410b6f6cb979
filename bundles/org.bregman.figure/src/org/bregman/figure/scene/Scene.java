package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.iterations.Method;
import org.jspecify.annotations.Nullable;

/** A picture in the coordinates of its plane. It is filled by one thread and then only read. */
public final class Scene {
    /** A path, as x, y, x, y, …; the name says what it shows. */
    public record Curve(String name, double[] xy, Pen pen, boolean closed) {}

    /** A point (with its row in the scenario's table) or a center (with −1); a projected one does not really lie in the picture's plane. */
    public record Mark(
            Marker marker,
            double x,
            double y,
            String label,
            int index,
            boolean projected,
            Supplier<String> details,
            Ink ink) {
        public Mark(
                Marker marker,
                double x,
                double y,
                String label,
                int index,
                boolean projected,
                Supplier<String> details) {
            this(marker, x, y, label, index, projected, details, marker.ink());
        }

        public Mark in(Ink color) {
            return new Mark(marker, x, y, label, index, projected, details, color);
        }

        public Mark atHeight(double height) {
            return new Mark(marker, x, height, label, index, projected, details, ink);
        }
    }

    /** A curve by which the mouse can take hold of the thing with this index. */
    public record Handle(Curve curve, int index) {}

    /**
     * A result, a set or a method, which the author can give a name.
     *
     * @param title what the legend calls it otherwise
     * @param at the place that its name labels, if it has one
     */
    public record Subject(String id, String title, Optional<double[]> at, Ink ink) {}

    /** A piece of text that is drawn if there is room. */
    public record Note(double x, double y, String text) {}

    /** A line of the legend, with a marker, a pen or neither. With both, the marker takes the color of the pen. */
    public record Key(
            String text, @Nullable Marker marker, @Nullable Pen pen, boolean hollow) {
        public Key(String text, @Nullable Marker marker, @Nullable Pen pen) {
            this(text, marker, pen, false);
        }

        public Key withText(String other) {
            return new Key(other, marker, pen, hollow);
        }

        public boolean isOfSupport() {
            return marker != null && marker.isRing();
        }
    }

    /** What stays put while the points are edited: the viewport, and in space the box (its middle and half-side) or
     * on a principal plane its two axes. */
    public record Framing(Viewport viewport, double[] box) {}

    /** A place that shows more when the mouse is over it. Working that out may call the function. */
    public record Spot(double x, double y, Supplier<Insight> insight) {}

    /** What a spot shows. */
    public record Insight(String text, List<Curve> curves) {}

    /** Where a point goes when it is put at a place of the picture; it may call the function. */
    public interface Placer {
        Optional<double[]> place(double[] point, double x, double y);
    }

    public final List<Curve> curves = new ArrayList<>();
    public final List<Mark> marks = new ArrayList<>();
    /** Rings about the points that support a ball. */
    public final List<Mark> rings = new ArrayList<>();

    public final List<Handle> handles = new ArrayList<>();
    public final List<Spot> spots = new ArrayList<>();
    public final List<Note> notes = new ArrayList<>();
    public final List<Key> legend = new ArrayList<>();
    public final List<Subject> subjects = new ArrayList<>();

    /** The usual titles of the axes, by which a style knows them. */
    public final List<String> axes = new ArrayList<>();

    /** What stands before the legend, such as the function's name. */
    public String heading = "";

    public Placer placer = (point, x, y) -> Optional.empty();
    public boolean labelled = true;

    /** Whether the coordinate across, or upwards, is the decimal logarithm of what its axis shows. */
    public boolean logAcross;

    public boolean logUpwards;
    private FigureStyle style = FigureStyle.NONE;
    private Framing framing;
    private final String xTitle;
    private final String yTitle;

    /** A scene without titles has no axes. */
    public Scene(Framing framing, String xTitle, String yTitle) {
        this.framing = framing;
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        axes.addAll(xTitle.isEmpty() ? List.of() : List.of(xTitle, yTitle));
    }

    /** Offers something with a marker for naming. Its name labels the last mark that has that marker. */
    public void offer(String id, String title, Marker marker) {
        Optional<double[]> at = marks.reversed().stream()
                .filter(mark -> mark.index() < 0 && mark.marker().equals(marker))
                .findFirst()
                .map(mark -> new double[] {mark.x(), mark.y()});
        subjects.add(new Subject(id, title, at, marker.ink()));
    }

    /** Lists a method in the legend, and offers it for naming. */
    public void list(Method method, Marker marker) {
        legend.add(new Key(method.title(), marker, null));
        offer(method.id(), method.title(), marker);
    }

    /** Gives the axes and the legend's entries the author's names. An entry is a subject's title, which a remark may follow. */
    public Scene styled(FigureStyle chosen) {
        style = chosen;
        legend.replaceAll(key -> {
            for (Subject subject : subjects) {
                String name = chosen.get(FigureStyle.NAME + subject.id());
                if (!name.isEmpty()
                        && key.text().matches("(?s)" + Pattern.quote(subject.title()) + "((:|,| \\().*)?")) {
                    return key.withText(
                            name + key.text().substring(subject.title().length()));
                }
            }
            return key;
        });
        return this;
    }

    public FigureStyle style() {
        return style;
    }

    void look(Viewport viewport) {
        framing = new Framing(viewport, framing.box());
    }

    /** The label of a logarithmic axis; empty between the powers of ten. */
    public static String power(double exponent) {
        long whole = Math.round(exponent);
        return Math.abs(exponent - whole) > 1e-9
                ? ""
                : whole >= 0 && whole < 5 ? "1" + "0".repeat((int) whole) : "1e" + whole;
    }

    public Framing framing() {
        return framing;
    }

    public Viewport viewport() {
        return framing.viewport();
    }

    public String xTitle() {
        return style.title(xTitle);
    }

    public String yTitle() {
        return style.title(yTitle);
    }

    public boolean hasAxes() {
        return !xTitle.isEmpty();
    }

    public List<Curve> curves() {
        return curves;
    }

    public List<Mark> marks() {
        return marks;
    }

    /** The keys, after the heading. */
    public List<Key> legend() {
        return Stream.concat(
                        Stream.of(new Key(heading + ":", null, null)).filter(any -> !heading.isEmpty()),
                        legend.stream())
                .toList();
    }

    public Placer placer() {
        return placer;
    }

    public void add(String name, Pen pen, List<double[]> lines) {
        lines.forEach(xy -> curves.add(new Curve(name, xy, pen, false)));
    }

    public void key(String text, @Nullable Pen pen) {
        Key key = new Key(text, null, pen);
        if (!legend.contains(key)) {
            legend.add(key);
        }
    }

    /** The mark within reach of a pixel; a point wins over a center. */
    public Optional<Mark> markAt(Viewport viewport, double px, double py) {
        ToDoubleFunction<Mark> distance =
                mark -> Math.hypot(viewport.pixelX(mark.x()) - px, viewport.pixelY(mark.y()) - py);
        return marks.stream()
                .filter(mark -> Math.abs(viewport.pixelX(mark.x()) - px) <= 10 && distance.applyAsDouble(mark) <= 10)
                .min(Comparator.comparing((Mark mark) -> mark.index() < 0).thenComparingDouble(distance));
    }

    public Optional<Spot> spotAt(Viewport viewport, double px, double py) {
        ToDoubleFunction<Spot> distance =
                spot -> Math.hypot(viewport.pixelX(spot.x()) - px, viewport.pixelY(spot.y()) - py);
        return spots.stream()
                .filter(spot -> distance.applyAsDouble(spot) <= 6)
                .min(Comparator.comparingDouble(distance));
    }
}
