package org.bregman.figure.pictures;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.Coordinates;
import org.bregman.model.PointTable;
import org.bregman.solver.Operator;

/** A scenario's view settings, as they are saved, with their meanings. A value that makes no sense counts as unset. */
public record Settings(Map<String, String> values) {
    /** The pictures. */
    public enum Kind {
        LINE("Distances on the line"),
        PLANE("Coordinate plane"),
        SPACE("3D view"),
        SLICE("Slice through 3 points"),
        PROFILE("Coordinate by coordinate"),
        DUAL("Dual space"),
        MAP("Existence map");
        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public boolean fits(int dimension, int count) {
            return switch (this) {
                case LINE -> dimension == 1;
                case SPACE -> dimension == 3;
                case SLICE -> dimension >= 3 && count >= 3;
                default -> dimension >= 2;
            };
        }
    }

    /** What can be switched off. */
    public enum Layer {
        POINTS("Points"),
        CENTERS("Centers"),
        LABELS("Labels"),
        SPHERES("Spheres and balls"),
        BISECTORS("Bisectors and equidistant sets"),
        HULL("Affine hulls"),
        DOMAIN("Edge of the domain");
        private final String title;

        Layer(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    public Kind kind(PointTable points) {
        return Stream.concat(
                        Arrays.stream(Kind.values()).filter(kind -> id(kind).equals(values.get("picture"))),
                        Stream.of(Kind.LINE, Kind.SPACE, Kind.SLICE, Kind.PLANE))
                .filter(kind -> kind.fits(points.dimension(), points.count()))
                .findFirst()
                .orElseThrow();
    }

    public boolean shows(Layer layer) {
        return !List.of(values.getOrDefault("hidden", "").split(",")).contains(id(layer));
    }

    /** The value of "hidden" with one layer switched. */
    public String toggled(Layer layer) {
        return Arrays.stream(Layer.values())
                .filter(other -> shows(other) == (other == layer))
                .map(Settings::id)
                .collect(Collectors.joining(","));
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
