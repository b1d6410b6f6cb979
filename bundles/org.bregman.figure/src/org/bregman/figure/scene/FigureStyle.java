package org.bregman.figure.scene;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;

/**
 * What an author has chosen for a figure, as it is saved among an item's view settings. The command line and the window both write
 * these keys. A saved value that makes no sense counts as unset, and {@link #check} refuses one that is being entered.
 */
public record FigureStyle(Map<String, String> values) {
    public static final FigureStyle NONE = new FigureStyle(Map.of());

    public static final String SIZE = "size";
    public static final String FONT_SIZE = "fontSize";
    public static final String LEGEND = "legend";
    public static final String MATH = "math";
    public static final String RADIUS = "radius";
    public static final String PANELS = "panels";

    /** These are followed by the usual title of an axis. */
    public static final String LIMITS = "limits.";

    public static final String TITLE = "title.";

    /** These are followed by the id of a {@link Scene.Subject}, or of a point's label. */
    public static final String NAME = "name.";

    public static final String OFFSET = "offset.";

    /** A limit: more panels than this cannot be read on a page. */
    public static final int MOST_PANELS = 12;

    /** A limit on a name or a title. */
    private static final int LONGEST = 200;

    /** Derived: ends that differ by less than this, relative to their size, cannot be told apart in pixels. */
    private static final double FINEST = 1e-11;

    /** Where the legend stands. */
    public enum LegendPlace {
        BELOW,
        RIGHT,
        NONE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    public LegendPlace legend() {
        return Stream.of(LegendPlace.values())
                .filter(place -> place.id().equals(get(LEGEND)))
                .findFirst()
                .orElse(LegendPlace.BELOW);
    }

    public Lettering lettering() {
        return get(MATH).equals("true") ? Lettering.MATH : Lettering.PLAIN;
    }

    /** The radius of the balls in space, if it is not that of a center. */
    public OptionalDouble radius() {
        return DoubleStream.of(Coordinates.orNaN(get(RADIUS)))
                .filter(radius -> radius > 0)
                .findFirst();
    }

    /** The columns and the rows of panels. */
    public Optional<int[]> grid() {
        return Optional.of(get(PANELS))
                .filter(text -> text.matches("[1-9]\\d?x[1-9]\\d?"))
                .map(text ->
                        Stream.of(text.split("x")).mapToInt(Integer::parseInt).toArray())
                .filter(sides -> sides[0] * sides[1] <= MOST_PANELS);
    }

    private Optional<double[]> pair(String key, String separator) {
        return Optional.of(get(key).split(separator, -1))
                .filter(parts -> parts.length == 2)
                .map(parts -> Stream.of(parts).mapToDouble(Coordinates::orNaN).toArray())
                .filter(pair -> Math.abs(pair[0]) < 1e300 && Math.abs(pair[1]) < 1e300);
    }

    /** The two ends of an axis. */
    public Optional<double[]> limits(String axis) {
        return pair(LIMITS + axis, ":").filter(ends -> ends[1] - ends[0] > FINEST * Math.abs(ends[0]) + 1e-300);
    }

    public boolean hasLimits() {
        return named(LIMITS).stream().anyMatch(axis -> limits(axis).isPresent());
    }

    public String title(String axis) {
        return get(TITLE + axis).isEmpty() ? axis : get(TITLE + axis);
    }

    /** How far a label has been dragged from its mark: the middle of its left side, in twelfths of the font size, with y downwards. */
    Optional<double[]> offset(String id) {
        return pair(OFFSET + id, ",");
    }

    /** What follows a prefix in the keys that are set. */
    public List<String> named(String prefix) {
        return values.keySet().stream()
                .filter(key -> key.startsWith(prefix) && !get(key).isEmpty())
                .map(key -> key.substring(prefix.length()))
                .sorted()
                .toList();
    }

    private void require(String key, boolean isValid, String wanted) {
        if (!isValid && !get(key).isEmpty()) {
            throw new InputException(wanted + ", and " + InputException.quote(get(key)) + " is not.");
        }
    }

    /** Throws {@link InputException} for the first value that makes no sense. */
    public void check() {
        require(LEGEND, legend().id().equals(get(LEGEND)), "The legend's place must be below, right or none");
        require(RADIUS, radius().isPresent(), "The radius must be a positive number");
        require(PANELS, grid().isPresent(), "The panels must be columns by rows, like 2x1, and at most " + MOST_PANELS);
        for (String axis : named(LIMITS)) {
            require(
                    LIMITS + axis,
                    limits(axis).isPresent(),
                    "The range of " + axis + " must be like 0:3, with the lower end first");
        }
        for (String id : named(OFFSET)) {
            require(OFFSET + id, offset(id).isPresent(), "The offset of " + id + " must be two numbers, like 10,-8");
        }
        for (String prefix : List.of(NAME, TITLE)) {
            for (String id : named(prefix)) {
                require(
                        prefix + id,
                        get(prefix + id).length() <= LONGEST,
                        "The text for " + id + " must be at most " + LONGEST + " characters long");
            }
        }
    }

    /** A chart in this style. */
    public Drawing over(Drawing chart) {
        return (width, height) -> drawn(Optional.empty(), any -> chart.draw(width, height));
    }

    /**
     * A scene in this style. The axes have their limits, unless a framing is given.
     *
     * @param draw draws within a framing, or else fits the content
     */
    public Scene drawn(Optional<Scene.Framing> framing, Function<Optional<Scene.Framing>, Scene> draw) {
        Scene fitted = draw.apply(framing);
        if (framing.isPresent()
                || !fitted.hasAxes()
                || fitted.axes.stream().allMatch(axis -> limits(axis).isEmpty())) {
            return fitted.styled(this);
        }
        Viewport v = fitted.viewport();
        double[] across = ends(fitted.axes.get(0), fitted.logAcross).orElse(new double[] {v.left(), v.right()});
        double[] up = ends(fitted.axes.get(1), fitted.logUpwards).orElse(new double[] {v.bottom(), v.top()});
        Viewport wanted = new Viewport(across[0], across[1], up[0], up[1], v.width(), v.height());
        Scene limited = draw.apply(
                Optional.of(new Scene.Framing(wanted, fitted.framing().box())));
        limited.look(wanted);
        return limited.styled(this);
    }

    private Optional<double[]> ends(String axis, boolean logarithmic) {
        if (logarithmic && limits(axis).filter(ends -> ends[0] <= 0).isPresent()) {
            throw new InputException(
                    "The axis " + axis + " is logarithmic, so both ends of its range must be positive.");
        }
        return limits(axis)
                .map(ends ->
                        logarithmic ? DoubleStream.of(ends).map(Math::log10).toArray() : ends);
    }
}
