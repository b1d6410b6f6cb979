package org.bregman.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.registry.internal.FunctionIndex;

/**
 * Runs one job of each usual kind. Java records the classes that they load and link, so that later runs start
 * quickly. Every start loads all that is recorded, so the prover has a record of its own, and the figures are left out.
 */
public final class Rehearsal {
    private static final String TABLE = "kind,x,y\na,1,1\na,4,1.5\nb,2,4\nb,3,3.5\nb,NA,2\n";
    private static final String TRIANGLE = "1,1,1\n1,2,1\n1,1,2\n";
    private static final String PROBLEM =
            "{\"function\": \"energy\", \"start\": [3, 1], \"sets\": [{\"equations\": [[1, 1, 1]]}, {\"ball\": {\"center\": [0, 0], \"radius\": 1}}]}";

    private final Path folder;
    private final Random random = new Random(1);

    private Rehearsal(Path folder) {
        this.folder = folder;
    }

    /** The arguments are a folder for the inputs, the name of the record, and the file for the {@link FunctionIndex}. */
    public static void main(String[] args) throws IOException {
        Rehearsal rehearsal = new Rehearsal(Files.createDirectories(Path.of(args[0])));
        FunctionIndex.write(Path.of(args[2]));
        System.setProperty(FunctionIndex.PROPERTY, args[2]);
        rehearsal.smallJobs();
        if (args[1].equals("proofs")) {
            rehearsal.proofs();
        } else {
            rehearsal.largeJobs();
        }
        Main.main(new String[] {"solve", rehearsal.text("last.csv", TRIANGLE).toString()});
    }

    private void smallJobs() throws IOException {
        Path table = text("table.csv", TABLE);
        Path matrices = text("matrices.csv", "2,1,1,2\n3,0,0,1\n");
        run("solve", text("triangle.csv", TRIANGLE), "--balls --digits 20 --format csv");
        run("solve", table, "--function burg --skip-missing");
        run("solve", table, "--formula x*log(x) --domain [0,inf) --rows 1-4 --format json");
        run("solve", text("shares.csv", "0.7,0.3\n0.2,0.8\n1,0\n"), "--function categorical --balls");
        run("solve", matrices, "--function von-neumann --only forward-ball");
        run("iterate", text("problem.json", PROBLEM), "--format table");
    }

    private void proofs() throws IOException {
        Path whole = text("whole.csv", "2,3,5\n7,2,3\n4,9,2\n");
        run("solve", whole, "--prove");
        run("solve", whole, "--prove --function burg --format json");
        run("solve", text("triangle.csv", TRIANGLE), "--prove --format latex");
        run("solve", text("line.csv", "1.5\n2.25\n4.1\n"), "--prove --formula x*log(x) --domain [0,inf)");
    }

    /** Just large enough to take the routes of large inputs. */
    private void largeJobs() throws IOException {
        String rows = lines(5000, () -> Arrays.toString(sixDecimals(10)).replaceAll("[\\[\\] ]", ""));
        run("solve", text("tall.csv", rows), "--format table");
        run("solve", array("channel.npy", "210, 210", rows(210, i -> channelRow(i, 210))), "--balls");
        run(
                "solve",
                array("covariances.npy", "70, 24, 24", rows(70, i -> covariance(24))),
                "--function log-det --balls");
        String cases = lines(
                200,
                () -> "{\"id\": 1, \"function\": \"negative-entropy\", \"points\": "
                        + Arrays.deepToString(rows(3, i -> uniform(3))) + "}");
        run("batch", text("cases.jsonl", cases), "--encoding UTF-8");
    }

    private static void run(String command, Path file, String options) {
        String[] words = Stream.concat(Stream.of(command, file.toString()), Stream.of(options.split(" ")))
                .toArray(String[]::new);
        OutputStream nowhere = OutputStream.nullOutputStream();
        if (Main.run(words, InputStream.nullInputStream(), nowhere, nowhere) != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed");
        }
    }

    private double[] uniform(int length) {
        return random.doubles(length, 1, 2).toArray();
    }

    private double[] sixDecimals(int length) {
        return Arrays.stream(uniform(length)).map(t -> Math.rint(1e6 * t) / 1e6).toArray();
    }

    private double[] channelRow(int input, int outputs) {
        double[] row = uniform(outputs);
        row[input] += 4 * outputs;
        double sum = Arrays.stream(row).sum();
        return Arrays.stream(row).map(t -> t / sum).toArray();
    }

    /** A diagonal matrix plus one of rank 1. */
    private double[] covariance(int size) {
        double[] v = uniform(size);
        return IntStream.range(0, size * size)
                .mapToDouble(k -> v[k / size] * v[k % size] + (k / size == k % size ? 1 : 0))
                .toArray();
    }

    private static double[][] rows(int count, IntFunction<double[]> row) {
        return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
    }

    private static String lines(int count, Supplier<String> line) {
        return Stream.generate(line).limit(count).collect(Collectors.joining("\n", "", "\n"));
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    /** In NumPy's format. */
    private Path array(String name, String shape, double[][] rows) throws IOException {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + ")}";
        byte[] start =
                ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(StandardCharsets.ISO_8859_1);
        ByteBuffer bytes = ByteBuffer.allocate(start.length + Double.BYTES * rows.length * rows[0].length);
        bytes.order(ByteOrder.LITTLE_ENDIAN).put(start);
        Stream.of(rows).flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
        return Files.write(folder.resolve(name), bytes.array());
    }
}
