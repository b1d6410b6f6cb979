package org.bregman.figure.pictures;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.Coordinates;
import org.bregman.functions.PointForm;
import org.bregman.model.PointTable;
import org.bregman.solver.Operator;

/** A scenario's view settings, as they are saved, with their meanings. A value that makes no sense counts as unset. */
public record Settings(Map<String, String> values, Optional<PointForm.Look> look) {
    public Settings(Map<String, String> values) {
        this(values, Optional.empty());
    }

    /** For points that may be typed in a form of their own, which has its own pictures. */
    public Settings under(Optional<PointForm.Look> form) {
        return new Settings(values, form);
    }

    /** The pictures. */
    public enum Kind {
        LINE("Distances on the line"),
        PLANE("Coordinate plane"),
        SPACE("3D view"),
        SLICE("Slice through 3 points"),
        PRINCIPAL("Principal plane"),
        TERNARY("Ternary plot"),
        PROFILE("Coordinate by coordinate"),
        DUAL("Dual space"),
        MAP("Existence map"),
        BARS("Bars"),
        HALF_PLANE("Mean and deviation"),
        DENSITIES("Densities"),
        ELLIPSES("Ellipses");
        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public boolean fits(PointTable points) {
            int dimension = points.dimension();
            int count = points.count();
            return switch (this) {
                case LINE -> dimension == 1;
                case SPACE -> dimension == 3;
                case SLICE -> dimension >= 3 && count >= 3;
                case PRINCIPAL -> dimension >= 3 && count > 3;
                case TERNARY -> dimension == 3 && points.areProbabilities();
                case BARS, HALF_PLANE, DENSITIES, ELLIPSES -> false;
                default -> dimension >= 2;
            };
        }

        boolean fits(PointForm.Look look, int entries) {
            return switch (this) {
                case BARS -> look == PointForm.Look.PROBABILITIES && entries <= 60;
                case HALF_PLANE, DENSITIES -> look == PointForm.Look.GAUSSIAN && entries == 2;
                case ELLIPSES ->
                    look == PointForm.Look.GAUSSIAN && entries >= 6 || look == PointForm.Look.MATRIX && entries >= 4;
                default -> this == PROFILE;
            };
        }

        /** Whether its axes are of one kind, so that they can have one scale. */
        public boolean isIsotropic() {
            return this != LINE && this != PROFILE && this != BARS && this != DENSITIES;
        }
    }

    /** What can be switched on and off. */
    public enum Layer {
        POINTS("Points"),
        CENTERS("Centers"),
        LABELS("Labels"),
        SPHERES("Spheres and balls"),
        BISECTORS("Bisectors and equidistant sets"),
        HULL("Affine hulls"),
        DOMAIN("Edge of the domain"),
        BACKWARD_VORONOI("Backward Voronoi diagram"),
        FORWARD_VORONOI("Forward Voronoi diagram"),
        DELAUNAY("Delaunay triangles");
        private final String title;

        Layer(String title) {
            this.title = title;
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

    public Kind kind(PointTable points) {
        return Stream.concat(
                        Arrays.stream(Kind.values()).filter(kind -> id(kind).equals(values.get("picture"))),
                        Stream.of(
                                Kind.LINE,
                                Kind.TERNARY,
                                Kind.SPACE,
                                Kind.PRINCIPAL,
                                Kind.SLICE,
                                Kind.PLANE,
                                Kind.BARS,
                                Kind.HALF_PLANE,
                                Kind.ELLIPSES,
                                Kind.PROFILE))
                .filter(kind -> offers(kind, points))
                .findFirst()
                .orElseThrow();
    }

    public boolean offers(Kind kind, PointTable points) {
        return look.map(form -> kind.fits(form, points.dimension())).orElseGet(() -> kind.fits(points));
    }

    public boolean shows(Layer layer) {
        return List.of(values.getOrDefault(key(layer), "").split(",")).contains(id(layer)) == layer.isExtra();
    }

    private static String key(Layer layer) {
        return layer.isExtra() ? "shown" : "hidden";
    }

    /** The setting that switches one layer. */
    public Map<String, String> toggled(Layer layer) {
        return Map.of(
                key(layer),
                Arrays.stream(Layer.values())
                        .filter(other -> other.isExtra() == layer.isExtra()
                                && (shows(other) == layer.isExtra()) != (other == layer))
                        .map(Settings::id)
                        .collect(Collectors.joining(",")));
    }

    /** Whether the balls, centroids and fits are wanted even where there is a circumcenter. */
    public boolean wantsBalls() {
        return "balls".equals(values.get("results"));
    }

    public boolean equalScale() {
        return !"false".equals(values.get("equalScale"));
    }

    /** The center whose balls or existence is drawn. */
    public Operator operator() {
        return Operator.FOUR.stream()
                .filter(operator -> operator.id().equals(values.get("center")))
                .findFirst()
                .orElse(Operator.BACKWARD);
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
}
