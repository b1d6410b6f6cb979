package org.bregman.figure.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bregman.figure.scene.Scene;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;

/** One way to draw a scenario: when it applies, how it is drawn, and what the mouse does on it. */
public abstract class Picture {
    /** The rank of a picture that is shown only when it is asked for. */
    public static final int ON_REQUEST = Integer.MAX_VALUE;

    /** How the two axes are scaled. */
    public enum Scale {
        /** Always alike. */
        EQUAL,
        /** Alike, unless the user says otherwise. */
        CHOSEN,
        /** Each by itself, since they are of different kinds. */
        FREE
    }

    /** What a click on an empty place does, and to which point, counted among those that are solved. */
    public sealed interface Click {
        /** Adds a point there, which is like this one in all that the picture does not show. */
        record Add(int like) implements Click {}

        /** Moves this point there. */
        record Move(int point) implements Click {}

        /** Selects nothing. */
        record Deselect() implements Click {}
    }

    /** A setting of a picture that consists of some indices, each below {@code most}. */
    public record Choice(String key, String title, List<String> labels, int[] values, int most) {
        public static Choice axes(Settings settings, int dimension) {
            return new Choice(
                    "axes",
                    "Axes",
                    List.of("Coordinate across", "Coordinate upwards"),
                    settings.axes(dimension),
                    dimension);
        }
    }

    private final String id;
    private final String title;
    private final int rank;
    private final Scale scale;

    /** Of the pictures that fit a scenario, the one with the lowest rank is shown first. */
    public Picture(String id, String title, int rank, Scale scale) {
        this.id = id;
        this.title = title;
        this.rank = rank;
        this.scale = scale;
    }

    /** The name on the command line and in a workspace. */
    public final String id() {
        return id;
    }

    public final String title() {
        return title;
    }

    public final int rank() {
        return rank;
    }

    public final boolean hasEqualScale(Settings settings) {
        return scale == Scale.EQUAL || scale == Scale.CHOSEN && settings.equalScale();
    }

    /** Whether it can show these points. The look is there if they are typed in a form of their own. */
    public abstract boolean fits(PointTable points, PointLayout layout);

    /** What the picture needs, where the count and the dimension of the points do not tell. */
    public Optional<String> need() {
        return Optional.empty();
    }

    /** A slow picture hands over rough versions on the way. */
    public abstract Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts);

    /** Whether it hands over rough versions, so that a drag should not wait for the last. */
    public boolean hasDrafts() {
        return false;
    }

    /** The coordinates or points that the user can choose it to be about. */
    public List<Choice> choices(PointTable points, Settings settings) {
        return List.of();
    }

    /** Whether it is about the one center that {@link Settings#operator} names. */
    public boolean isAboutOneCenter() {
        return false;
    }

    /** Whether it can be about all four instead. */
    public boolean offersAllCenters() {
        return false;
    }

    /** Whether a drag of the background turns the view. Otherwise it pans. */
    public boolean rotates() {
        return false;
    }

    public Click click(Settings settings, int count) {
        return new Click.Add(settings.slice(count)[0]);
    }

    /** How many more digits than a pixel gives a dragged point keeps, as it must to stay in a slanting plane. */
    public int spareDigits(int dimension) {
        return 0;
    }

    /** Whether a dragged point keeps the sum of its coordinates. */
    public boolean keepsSum() {
        return false;
    }
}
