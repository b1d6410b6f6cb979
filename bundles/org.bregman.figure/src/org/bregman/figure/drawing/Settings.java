package org.bregman.figure.drawing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.formula.Coordinates;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Operator;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;

/** A scenario's view settings, as they are saved, with their meanings. A value that makes no sense counts as unset. */
public record Settings(Map<String, String> values, PointLayout layout) {
    /** The value of "center" that asks for all four. */
    public static final String ALL_CENTERS = "all";

    public Settings(Map<String, String> values) {
        this(values, PointLayout.VECTOR);
    }

    /** For points that may be typed in a form of their own, which has its own pictures. */
    public Settings under(PointLayout form) {
        return new Settings(values, form);
    }

    /** What can be switched on and off. */
    public enum Layer {
        POINTS("Points"),
        CENTERS("Centers"),
        LABELS("Labels"),
        SPHERES("Spheres and balls"),
        BISECTORS("Bisectors and equidistant sets"),
        HULL("Affine hulls"),
        BACKWARD_SET("Backward bisectors, or E←"),
        FORWARD_SET("Forward bisectors, or E→"),
        POINT_HULL("Hull of the points"),
        GRADIENT_HULL("Hull of the gradients"),
        DOMAIN("Edge of the domain"),
        BACKWARD_VORONOI("Backward Voronoi diagram"),
        FORWARD_VORONOI("Forward Voronoi diagram"),
        DELAUNAY("Delaunay triangles");
        private final String title;

        Layer(String title) {
            this.title = title;
        }

        /** The layer that switches this one off together with its like; itself if there is none. */
        Layer group() {
            return switch (this) {
                case BACKWARD_SET, FORWARD_SET -> BISECTORS;
                case POINT_HULL, GRADIENT_HULL -> HULL;
                default -> this;
            };
        }

        public boolean isGroup() {
            return this == BISECTORS || this == HULL;
        }

        /** Whether it is off until it is asked for. These are drawn only in the plane. */
        public boolean isExtra() {
            return compareTo(DOMAIN) > 0;
        }

        @Override
        public String toString() {
            return id(this);
        }

        public String title() {
            return title;
        }
    }

    public static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean offers(Picture picture, PointTable points) {
        return picture.fits(points, layout);
    }

    /** The results that alone are wanted; none for the usual ones. */
    public List<ResultKind> only() {
        return Stream.of(values.getOrDefault("only", "").split(","))
                .flatMap(id -> ResultKind.of(id).stream())
                .toList();
    }

    /** The result that is compared among the groups of points that share a label. */
    public Optional<ResultKind> byLabel() {
        return ResultKind.of(values.getOrDefault("byLabel", ""));
    }

    /** The coordinates in which a family's results are shown. */
    public ResultCoordinates coordinates() {
        return ResultCoordinates.of(values.getOrDefault("coordinates", "")).orElse(ResultCoordinates.USUAL);
    }

    /** The same settings, for a picture of just the results that have been found so far. */
    public Settings soFar(List<ResultKind> found) {
        Map<String, String> changed = new HashMap<>(values);
        // No picture draws the classical center, and with it the list is never empty.
        changed.putAll(choosing(Stream.concat(found.stream(), Stream.of(new ResultKind.Classical()))
                .toList()));
        return new Settings(changed, layout);
    }

    /** The setting that asks for just these results. */
    public static Map<String, String> choosing(List<ResultKind> only) {
        return Map.of("only", only.stream().map(ResultKind::id).collect(Collectors.joining(",")));
    }

    public boolean shows(Layer layer) {
        List<String> listed = List.of(values.getOrDefault(key(layer), "").split(","));
        return (listed.contains(id(layer)) || listed.contains(id(layer.group()))) == layer.isExtra();
    }

    public FigureStyle style() {
        return new FigureStyle(values);
    }

    private static String key(Layer layer) {
        return layer.isExtra() ? "shown" : "hidden";
    }

    /** The setting that switches one layer. */
    public Map<String, String> toggled(Layer layer) {
        return Map.of(
                key(layer),
                Arrays.stream(Layer.values())
                        .filter(other -> other == layer || !other.isGroup())
                        .filter(other -> other.isExtra() == layer.isExtra()
                                && (shows(other) == layer.isExtra()) != (other == layer))
                        .map(Settings::id)
                        .collect(Collectors.joining(",")));
    }

    /** Whether the balls, centroids and fits are wanted even where there is a circumcenter. */
    public boolean wantsBalls() {
        return "balls".equals(values.get("results"));
    }

    /** Whether the verdicts of the centers are wanted, even where none of them exists. */
    public boolean wantsCenters() {
        return "centers".equals(values.get("results"));
    }

    public boolean equalScale() {
        return !"false".equals(values.get("equalScale")) && !style().hasLimits();
    }

    /** The center whose balls or existence is drawn. */
    public Operator operator() {
        return Operator.FOUR.stream()
                .filter(operator -> operator.id().equals(values.get("center")))
                .findFirst()
                .orElse(Operator.BACKWARD);
    }

    /** Whether the existence map is about all four centers at once. */
    public boolean isAboutAllCenters() {
        return ALL_CENTERS.equals(values.get("center"));
    }

    public double yaw() {
        return number("yaw", -32);
    }

    public double pitch() {
        return number("pitch", 18);
    }

    public int[] axes(int dimension) {
        return indices("axes", 2, dimension);
    }

    public int[] slice(int count) {
        return indices("slice", 3, count);
    }

    /** The point that the existence map moves. */
    public int moving(int count) {
        return indices("moving", 1, count)[0];
    }

    private double number(String key, double otherwise) {
        double value = Coordinates.plain(values.getOrDefault(key, ""));
        return Double.isNaN(value) ? otherwise : value;
    }

    /** Distinct indices from 0, which are saved as numbers from 1. */
    private int[] indices(String key, int wanted, int limit) {
        IntStream chosen = Arrays.stream(values.getOrDefault(key, "").split(","))
                .filter(text -> text.matches("[1-9]\\d{0,8}"))
                .mapToInt(text -> Integer.parseInt(text) - 1);
        return IntStream.concat(chosen, IntStream.range(0, wanted))
                .filter(index -> index < limit)
                .distinct()
                .limit(wanted)
                .toArray();
    }

    /** The same with only the points, the centers and their labels. */
    public Settings withoutCurves() {
        Map<String, String> changed = new HashMap<>(values);
        Stream<Layer> off = Stream.of(Layer.values())
                .filter(layer -> !layer.isExtra() && (layer.compareTo(Layer.LABELS) > 0 || !shows(layer)));
        changed.put("hidden", off.map(Settings::id).collect(Collectors.joining(",")));
        changed.remove("shown");
        return new Settings(changed, layout);
    }
}
