package org.bregman.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Runs one small job of each usual kind. The build records the classes that they load, so that later starts are quick. */
public final class Rehearsal {
    private static final String TABLE = "kind,x,y\na,1,1\na,4,1.5\nb,2,4\nb,3,3.5\nb,NA,2\n";
    private static final String PROBLEM =
            "{\"function\": \"energy\", \"start\": [3, 1], \"sets\": [{\"equations\": [[1, 1, 1]]}, {\"ball\": {\"center\": [0, 0], \"radius\": 1}}]}";

    private Rehearsal() {}

    private static void run(String input, String command) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(
                command.split(" "),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.ISO_8859_1)),
                nowhere,
                nowhere);
    }

    public static void main(String[] args) {
        run("1,1,1\n1,2,1\n1,1,2\n", "solve - --balls --digits 20 --format csv");
        run(TABLE, "solve - --function burg --skip-missing");
        run(TABLE, "solve - --formula x*log(x) --domain [0,inf) --rows 1-4 --format json");
        run("0.7,0.3\n0.2,0.8\n1,0\n", "solve - --function categorical --balls");
        run("2,1,1,2\n3,0,0,1\n", "solve - --function log-det --balls");
        run("2,1,1,2\n3,0,0,1\n", "solve - --function von-neumann --only forward-ball");
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 1)}";
        run("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\1\2", "solve -");
        run("1,1,1\n1,2,1\n2,1,3\n", "solve - --prove");
        run(PROBLEM, "iterate -");
        run("{\"function\": \"energy\", \"points\": [[1], [2]]}\n", "batch -");
    }
}
