package org.bregman.tests.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.export.FigureFormat;
import org.bregman.figure.export.Page;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Shape;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Operator;
import org.bregman.study.Study;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures as files. */
@Tag("product")
class ExportTest {
    private static final String LABELLED =
            "label,x_1,y&\n<b>&amp;,1,1\na_b & 50%,4,1.5\n\\relax{,2,4\nnear,2.01,4.01\n";

    @Test
    void svgIsWellFormedAndItsLabelsAreText(@TempDir Path folder) throws Exception {
        Run.piped(LABELLED, "plot", "-", "--output", folder.resolve("f.svg")).ok();
        org.w3c.dom.Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("f.svg").toFile());
        Expect.mentions(svg.getDocumentElement().getTextContent(), "<b>&amp;", "a_b & 50%", "\\relax{", "near", "y&");
    }

    @Test
    void pngHasTheChosenSizeAndTheCentersColors(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("p.csv"), "1,1\n4,1.5\n2,4\n");
        Run.product(folder, "plot", "p.csv", "--output", "f.png", "--size", "1500x1000")
                .ok();
        java.awt.image.BufferedImage image =
                ImageIO.read(folder.resolve("f.png").toFile());
        assertEquals(List.of(1500, 1000), List.of(image.getWidth(), image.getHeight()));
        Set<Integer> colors = IntStream.of(image.getRGB(0, 0, 1500, 800, null, 0, 1500))
                .map(rgb -> rgb & 0xffffff)
                .boxed()
                .collect(Collectors.toSet());
        Operator.FOUR.forEach(
                operator -> assertTrue(colors.contains(Marker.of(operator).ink().rgb(false)), operator.id()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plane", "map", "space"})
    void tikzCompiles(String picture, @TempDir Path folder) throws IOException {
        Run.piped(
                        picture.equals("space")
                                ? "1 1 1\n1 2 1\n1 1 2\n"
                                : picture.equals("map") ? LABELLED.replaceFirst("near.*\n", "") : LABELLED,
                        "plot",
                        "-",
                        "--picture",
                        picture,
                        "--size",
                        "720x600",
                        "--output",
                        folder.resolve("f.tex"))
                .ok();
        Expect.compiles(folder.resolve("f.tex"));
        assertEquals(Set.of(), missingInks(folder, "f"));
    }

    @Test
    void anEmptyTikzPageIsNoticed(@TempDir Path folder) throws IOException {
        Run.piped(LABELLED, "plot", "-", "--output", folder.resolve("f.tex")).ok();
        Expect.compiles(Files.write(
                folder.resolve("empty.tex"),
                Files.readString(folder.resolve("f.tex"))
                        .replaceAll("(?s)\\\\(draw|fill|node)\\[.*?;\n", "")
                        .lines()
                        .toList()));
        assertEquals(Set.of(Ink.TEXT, Ink.BLUE), missingInks(folder, "empty"));
    }

    /** Of the colors of the points and of the backward center, those that the first page of a PDF lacks. */
    private static Set<Ink> missingInks(Path folder, String name) throws IOException {
        Run.of(Run.command(folder, "pdftoppm", "-png", "-r", 200, "-singlefile", name + ".pdf", name))
                .ok();
        java.awt.image.BufferedImage page =
                ImageIO.read(folder.resolve(name + ".png").toFile());
        int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
        return Stream.of(Ink.TEXT, Ink.BLUE)
                .filter(ink -> IntStream.of(pixels)
                                .filter(rgb -> IntStream.of(0, 8, 16)
                                        .allMatch(shift ->
                                                Math.abs((rgb >> shift & 255) - (ink.rgb(false) >> shift & 255)) <= 2))
                                .count()
                        < 50)
                .collect(Collectors.toSet());
    }

    static Stream<Scenario> scenarios() {
        return Stream.concat(
                Examples.ALL.stream(),
                Stream.of(
                                "1e-300 1e-300;2e-300 1e-300",
                                "1e300 1 1;1 1e300 1;1 1 1",
                                "2 2",
                                "0 0 1;0 1 0;-1 0 0",
                                "1 1;1 1.0000000000000002",
                                "1 2 3 4 5;2 3 1 1 1;3 1 2 2 4;4 4 4 1 2",
                                "0;0")
                        .map(points -> Scenario.of(
                                points, FunctionChoice.of("negative-entropy"), PointTable.typed(points.split(";")))));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void everyPictureIsFiniteAndItsLabelsDoNotOverlap(Scenario scenario) {
        Study study = Study.of(scenario);
        for (Picture kind : Pictures.ALL) {
            Settings settings = new Settings(Map.of("picture", kind.id()));
            Figure figure = new Figure(study, study.centers(Operator.FOUR), settings, Optional.empty(), 480, 420);
            Page page = FigureFormat.SVG.page(
                    List.of(Pictures.drawing(figure)), new FigureStyle(Map.of(FigureStyle.SIZE, "480x420")));
            List<java.awt.geom.Rectangle2D> boxes = new ArrayList<>();
            for (Shape shape : page.shapes()) {
                if (shape instanceof Shape.Stroke stroke) {
                    assertTrue(Vectors.isFinite(stroke.xy()), kind::toString);
                } else if (shape instanceof Shape.Caption text && !text.upright()) {
                    java.awt.geom.Rectangle2D box = new java.awt.geom.Rectangle2D.Double(
                            text.x(), text.y() - 5, 6 * text.text().length(), 10);
                    assertTrue(boxes.stream().noneMatch(box::intersects), scenario.name() + ", " + kind + ": " + text);
                    boxes.add(box);
                }
            }
        }
    }
}
