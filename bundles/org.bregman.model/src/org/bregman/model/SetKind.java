package org.bregman.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of convex set, each with the fields that describe one. */
public enum SetKind {
    EQUATIONS(
            "equations",
            "Equations",
            "A x = b. Each row has the coefficients, and then b.",
            new Field("", "Rows", Numbers.Shape.MATRIX)),
    HALFSPACE(
            "halfspace",
            "Half-space",
            "⟨a, x⟩ ≤ b: the coefficients, and then b.",
            new Field("", "a, b", Numbers.Shape.VECTOR)),
    BOX(
            "box",
            "Box",
            "lower ≤ x ≤ upper. Type -inf or inf for no bound.",
            new Field("lower", "Lower", Numbers.Shape.VECTOR),
            new Field("upper", "Upper", Numbers.Shape.VECTOR)),
    BALL(
            "ball",
            "Ball",
            "‖x − center‖ ≤ radius.",
            new Field("center", "Center", Numbers.Shape.VECTOR),
            new Field("radius", "Radius", Numbers.Shape.NUMBER)),
    ELLIPSOID(
            "ellipsoid",
            "Ellipsoid",
            "(x − center)ᵀ Q (x − center) ≤ bound.",
            new Field("center", "Center", Numbers.Shape.VECTOR),
            new Field("matrix", "Matrix Q", Numbers.Shape.MATRIX),
            new Field("bound", "Bound", Numbers.Shape.NUMBER)),
    CONE("cone", "Cone", "‖(x₂, …, xₙ)‖ ≤ x₁."),
    ROW_SUMS(
            "rowSums",
            "Row sums",
            "x is a matrix, row by row, whose rows have these sums.",
            new Field("", "Sums", Numbers.Shape.VECTOR)),
    COLUMN_SUMS(
            "columnSums",
            "Column sums",
            "x is a matrix, row by row, whose columns have these sums.",
            new Field("", "Sums", Numbers.Shape.VECTOR)),
    INEQUALITY("inequality", "Inequality", "A convex formula in x1, x2, … is at most 0.");

    /** A kind whose one field has no name has that field's numbers as its whole value in JSON. */
    public record Field(String name, String label, Numbers.Shape shape) {}

    private final String id;
    private final String title;
    private final String meaning;
    private final List<Field> fields;

    SetKind(String id, String title, String meaning, Field... fields) {
        this.id = id;
        this.title = title;
        this.meaning = meaning;
        this.fields = List.of(fields);
    }

    public static Optional<SetKind> of(String id) {
        return Stream.of(values()).filter(kind -> kind.id.equals(id)).findFirst();
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    public List<Field> fields() {
        return fields;
    }

    public boolean isBare() {
        return fields.size() == 1;
    }

    public boolean mayBeApproximate() {
        return this == BALL || this == ELLIPSOID || this == INEQUALITY;
    }
}
