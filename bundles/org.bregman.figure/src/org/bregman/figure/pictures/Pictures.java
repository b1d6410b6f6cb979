package org.bregman.figure.pictures;

import java.util.List;
import java.util.Optional;

/** The pictures that there are. */
public final class Pictures {
    public static final Picture PLANE = new CoordinatePicture();
    public static final Picture DUAL = new DualPicture();

    /** In the order of the menu. */
    public static final List<Picture> ALL = List.of(
            new LinePicture(),
            PLANE,
            new SpacePicture(),
            new SlicePicture(),
            new PrincipalPicture(),
            new TernaryPicture(),
            new ProfilePicture(),
            DUAL,
            new MapPicture(),
            new BarPicture(),
            new HalfPlanePicture(),
            new DensityPicture(),
            new EllipsePicture(),
            new BlochPicture());

    private Pictures() {}

    public static Optional<Picture> of(String id) {
        return ALL.stream().filter(picture -> picture.id().equals(id)).findFirst();
    }
}
