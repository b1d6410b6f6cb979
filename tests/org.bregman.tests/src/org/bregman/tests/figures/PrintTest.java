package org.bregman.tests.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.bregman.base.LatexText;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.pictures.Panels;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.pictures.SavedZoom;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Labels;
import org.bregman.figure.scene.Layout;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.figure.text.MathLabel;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PointTable;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures on paper: their size, their type, their names and their mathematics. */
class PrintTest {
    private static final String TRIANGLE = "1,1\n4,1.5\n2,4\n";
    private static final String CORNER = "1,1,1\n1,2,1\n1,1,2\n";

    @TempDir
    Path folder = Path.of("");

    private Run plot(String points, String file, Object... options) {
        return Run.piped(
                points,
                Stream.concat(Stream.of("plot", "-", "-o", folder.resolve(file)), Stream.of(options))
                        .toArray());
    }

    private String tool(Object... words) throws IOException {
        return Run.of(Run.command(folder, words)).ok();
    }

    private String svg(String points, Object... options) throws IOException {
        plot(points, "f.svg", options).ok();
        return Files.readString(folder.resolve("f.svg"));
    }

    @Tag("product")
    @ParameterizedTest
    @CsvSource({
        "84x63mm, 238.11 x 178.583",
        "3.5x2.5in, 252 x 180",
        "10x8cm, 283.465 x 226.772",
        "300x200pt, 300 x 200",
        "720x600, 540 x 450"
    })
    void aPdfHasItsSize(String size, String points) throws IOException {
        plot(TRIANGLE, "f.pdf", "--size", size).ok();
        Expect.mentions(tool("pdfinfo", "f.pdf"), points + " pts");
    }

    @Tag("product")
    @Test
    void aPdfEmbedsItsFontsAndItsLabelsAreTextOfTheChosenSize() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "name,a,b\nfirst,1,1\nŁódź,4,1.5\n中,2,4\n");
        Run.product(folder, "plot", "p.csv", "-o", "f.pdf", "--font-size", 9, "--math", "--name", "forward=$c_1$")
                .ok();
        List<String> fonts = tool("pdffonts", "f.pdf").lines().skip(2).toList();
        assertEquals(2, fonts.size(), fonts::toString);
        fonts.forEach(font -> assertTrue(font.matches(".*DejaVuSans.* yes +yes +yes .*"), font));
        Expect.mentions(tool("pdftotext", "f.pdf", "-"), "first", "Łódź", "[U+4E2D]", "Backward");
        Expect.mentions(tool("pdftohtml", "-xml", "-stdout", "-zoom", 1, "f.pdf"), "size=\"9\"");
        Expect.mentions(tool("pdfinfo", "f.pdf"), "238.11 x 198.425");
    }

    @Tag("product")
    @Test
    void theFourFormatsShowTheSameThing() throws IOException {
        for (String file : List.of("a.pdf", "a.svg", "a.png", "b.tex")) {
            plot(CORNER, file, "--function", "negative-entropy", "--size", "100x80mm")
                    .ok();
        }
        Expect.mentions(Files.readString(folder.resolve("a.svg")), "width=\"100mm\" height=\"80mm\"");
        assertEquals(count("a.svg", "<path "), count("b.tex", "\\draw[") + count("b.tex", "\\fill["));
        assertEquals(count("a.svg", "<text "), count("b.tex", "\\node["));
        tool("pdftoppm", "-png", "-r", 600, "-singlefile", "a.pdf", "pdf");
        java.awt.image.BufferedImage own = ImageIO.read(folder.resolve("a.png").toFile());
        java.awt.image.BufferedImage printed =
                ImageIO.read(folder.resolve("pdf.png").toFile());
        assertEquals(List.of(2362, 1890), List.of(own.getWidth(), own.getHeight()));
        long inked = 0;
        long different = 0;
        for (int x = 0; x < own.getWidth(); x += 3) {
            for (int y = 0; y < own.getHeight(); y += 3) {
                inked += (own.getRGB(x, y) & 255) < 200 ? 1 : 0;
                different += Math.abs((own.getRGB(x, y) & 255) - (printed.getRGB(x, y) & 255)) > 100 ? 1 : 0;
            }
        }
        assertTrue(different < inked / 10, different + " of " + inked);
    }

    private long count(String file, String start) throws IOException {
        return Files.readString(folder.resolve(file))
                .lines()
                .filter(line -> line.startsWith(start))
                .count();
    }

    @Tag("product")
    @ParameterizedTest
    @ValueSource(
            strings = {"$\\input{x}$", "$a^{\\input x}$ $^^5cinput x$", "\\input{x} $\\text{\\input{x}}$ $}\\input{x}{$"
            })
    void aLabelReadsNoFile(String label) throws IOException {
        Files.writeString(folder.resolve("x.tex"), "SECRET");
        Expect.mentions(
                plot(TRIANGLE, "f.tex", "--size", "200x100mm", "--math", "--name", "forward=" + label)
                        .err(),
                "stays text");
        Expect.compiles(folder.resolve("f.tex"));
        String text = tool("pdftotext", "f.pdf", "-");
        Expect.mentions(text, "input");
        assertFalse(text.contains("SECRET"), text);
    }

    @Tag("product")
    @Test
    void everyCommandOfTheManualIsTypesetAndCompiles() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("bregman.root"), "docs", "figures.md"));
        List<String> commands = Pattern.compile("\\\\[A-Za-z]+")
                .matcher(manual.split("## Mathematics")[1].split("Anything else")[0])
                .results()
                .map(MatchResult::group)
                .toList();
        assertTrue(commands.size() > 60, commands::toString);
        StringBuilder body = new StringBuilder();
        for (String command : commands) {
            String label = "$" + command + "{a}{b}_i^{2}'$";
            assertEquals(List.of(), MathLabel.notUnderstood(label));
            body.append(MathLabel.of(label).latex()).append('\n');
        }
        Expect.compiles(Files.writeString(folder.resolve("all.tex"), LatexText.document("", body.toString())));
    }

    @Tag("product")
    @Test
    void anyLabelCompiles() throws IOException {
        String[] parts =
                "$ $ $ { } ^ _ ' x 1 \\ \\frac \\sqrt [ ] \\hat \\alpha \\ln \\, \\text{a} \\mathrm \\} % # & ~ - é \\operatorname{aff}"
                        .split(" ");
        Random random = new Random(7);
        StringBuilder body = new StringBuilder();
        for (int k = 0; k < 3000; k++) {
            String label = random.ints(1 + random.nextInt(6), 0, parts.length)
                    .mapToObj(i -> parts[i])
                    .collect(Collectors.joining("", "$", "$"));
            body.append(MathLabel.of(label).latex()).append("\\par\n");
        }
        Expect.compiles(Files.writeString(folder.resolve("any.tex"), LatexText.document("", body.toString())));
    }

    @Test
    void withoutMathALabelIsPlainText() throws IOException {
        Expect.mentions(svg(TRIANGLE, "--title", "x1=$y_1$"), ">$y_1$<");
        assertFalse(svg(TRIANGLE, "--title", "x1=$y_1$", "--math").contains("$"));
    }

    @Test
    void aNameStandsInTheLegendAndInThePicture() throws IOException {
        assertEquals(3, svg(TRIANGLE, "--name", "forward=Mine").split(">Mine<").length);
        String bare = svg(TRIANGLE, "--name", "forward=Mine", "--legend", "none");
        assertEquals(2, bare.split(">Mine<").length);
        assertFalse(bare.contains("Backward"));
    }

    private static Scene scene(String points, String function, Map<String, String> view) {
        Scenario scenario =
                (Scenario) Scenario.of("s", FunctionChoice.of(function), PointTable.typed(points.split("\n")))
                        .withView(view);
        return Panels.of(Panels.solved(scenario), List.of()).getFirst().draw(500, 500);
    }

    @Test
    void anAxisHasExactlyItsRange() {
        Viewport v = scene("1 1\n4 1.5\n2 4", "burg", Map.of("limits.x1", "0:3", "limits.x2", "1/2:50"))
                .viewport();
        assertEquals(List.of(0.0, 3.0, 0.5, 50.0), List.of(v.left(), v.right(), v.bottom(), v.top()));
    }

    @Test
    void aDraggedLabelStaysWhereItWasPut() {
        Map<String, String> view = new HashMap<>(Map.of("name.forward", "Mine", "offset.forward", "30,20"));
        Scene scene = scene("1 1\n4 1.5\n2 4", "burg", view);
        double[] at = scene.subjects.stream()
                .filter(subject -> subject.id().equals("forward"))
                .findFirst()
                .orElseThrow()
                .at()
                .orElseThrow();
        Viewport v = scene.viewport();
        Labels.Placed label = Layout.labelAt(scene, v, v.pixelX(at[0]) + 35, v.pixelY(at[1]) + 20)
                .orElseThrow();
        assertEquals(Map.of("offset.forward", "25,27"), label.moved(-5, 7));
    }

    /** Under the energy a ball of radius r is a round one of radius √(2r), and the picture's unit is the box's half-side. */
    @Test
    void ballsHaveTheChosenRadiusAndSmoothOutlinesInTheirPointsColors() {
        Scene scene = scene("0 0 0\n3 0 0\n0 0 2", "energy", Map.of("radius", "0.5"));
        double radius = 1 / scene.framing().box()[3];
        double pixel = (scene.viewport().right() - scene.viewport().left()) / 500;
        List<Scene.Mark> points =
                scene.marks.stream().filter(mark -> mark.index() >= 0).toList();
        assertEquals(3, points.stream().map(Scene.Mark::ink).distinct().count());
        for (Scene.Mark point : points) {
            double[] xy = scene.curves.stream()
                    .filter(curve -> curve.pen().isFill() && curve.pen().ink() == point.ink())
                    .findFirst()
                    .orElseThrow()
                    .xy();
            for (int k = 0; k + 3 < xy.length; k += 2) {
                assertEquals(
                        radius,
                        Math.hypot((xy[k] + xy[k + 2]) / 2 - point.x(), (xy[k + 1] + xy[k + 3]) / 2 - point.y()),
                        0.15 * pixel);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "180, 1"})
    void theOutlineOfTheBallBehindIsDashed(int yaw, int behind) {
        Scene scene = scene("0 0 0\n5 1 0", "energy", Map.of("radius", "0.5", "yaw", "" + yaw, "pitch", "0"));
        Set<Ink> dashed = scene.curves.stream()
                .filter(curve -> curve.name().equals("ball") && curve.pen().dash() > 0)
                .map(curve -> curve.pen().ink())
                .collect(Collectors.toSet());
        assertEquals(
                Set.of(scene.marks.stream()
                        .filter(mark -> mark.index() == behind)
                        .findFirst()
                        .orElseThrow()
                        .ink()),
                dashed);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 8, 1e4})
    void inSpaceTheAxesStayAtAnyZoomAndTheZoomIsSaved(double zoom) {
        Figure fitted = Panels.solved(Examples.first());
        Scene whole = Pictures.drawing(fitted).draw(500, 500);
        Figure zoomed = fitted.with(
                fitted.settings(),
                Optional.of(new Scene.Framing(
                        whole.viewport().zoomed(zoom, 200, 300), whole.framing().box())));
        Scene saved = Panels.of(
                        Panels.solved((Scenario) Examples.first().withView(SavedZoom.setting(zoomed))), List.of())
                .getFirst()
                .draw(500, 500);
        assertEquals(Pictures.drawing(zoomed).draw(500, 500).viewport(), saved.viewport());
        List<String> texts = Layout.of(saved, saved.viewport(), Set.of()).stream()
                .filter(Shape.Caption.class::isInstance)
                .map(shape -> ((Shape.Caption) shape).text())
                .toList();
        assertTrue(texts.containsAll(List.of("x1", "x2", "x3")), texts::toString);
        assertTrue(texts.stream().filter(text -> text.matches("−?[\\d.]+")).count() >= 5, texts::toString);
    }

    @ParameterizedTest
    @CsvSource({"point-hull, aff S", "gradient-hull, aff ∇f(S)", "backward-set, E←", "forward-set, E→"})
    void eachSetHasItsOwnSwitch(String layer, String name) {
        Set<String> drawn = scene(CORNER.replace(',', ' '), "negative-entropy", Map.of("hidden", layer)).curves.stream()
                .map(Scene.Curve::name)
                .collect(Collectors.toSet());
        Stream.of("aff S", "aff ∇f(S)", "E←", "E→")
                .forEach(each -> assertEquals(!each.equals(name), drawn.contains(each), each));
    }

    @Test
    void theLegendOfThreePointsWithNoCenterIsShort() {
        List<Scene.Key> keys =
                scene("1 2 1\n0.5 1.5 0.5\n1.5 2.5 1.5", "burg", Map.of()).legend();
        assertTrue(keys.size() <= 7, keys::toString);
    }

    @Test
    void panelsAreLetteredAndShareALegend() throws IOException {
        Path file = folder.resolve("w.bregman");
        Files.writeString(
                file,
                WorkspaceFile.text(Workspace.EMPTY
                        .with(Examples.first().withName("A"))
                        .with(Examples.item("example:6.4-energy").orElseThrow().withName("B"))));
        Run.cli(
                        "plot",
                        file,
                        "--scenario",
                        "B",
                        "--scenario",
                        "A",
                        "--panels",
                        "1x2",
                        "--size",
                        "100x200mm",
                        "-o",
                        folder.resolve("f.svg"))
                .ok();
        String both = Files.readString(folder.resolve("f.svg"));
        Expect.mentions(both, ">(a) Energy", ">(b) Negative entropy", "aff ∇f(S) (b)");
        assertEquals(2, both.split(">Forward pseudo<").length);
        Expect.mentions(
                svg(CORNER, "--center", "backward", "--center", "forward", "--size", "170x80mm"),
                "Backward balls (a)",
                "Forward balls (b)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--size=84mm|like 84x63mm",
                "--size=8x6mm|times the font size",
                "--font-size=0|from 3 to 72",
                "--limits=x1=3:0|lower end first",
                "--limits=x7=0:1|It has: x1, x2",
                "--name=froward=a|forward",
                "--legend=top|below, right or none",
                "--radius=1|--picture space",
                "--panels=2x1|more than one",
                "--offset=q=1,1|point1"
            })
    void whatMakesNoSenseIsRefusedAndNothingIsWritten(String option, String message) {
        plot(TRIANGLE, "f.pdf", option).refused(2, message);
        assertFalse(Files.exists(folder.resolve("f.pdf")));
    }
}
