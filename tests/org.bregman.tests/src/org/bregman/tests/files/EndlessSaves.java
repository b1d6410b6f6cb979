package org.bregman.tests.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PointTable;

/** A process that saves two versions of a workspace in turn until it is killed. */
public final class EndlessSaves {
    private EndlessSaves() {}

    static Workspace version(int which) {
        Random random = new Random(which);
        PointTable points =
                PointTable.of(Stream.generate(() -> random.doubles(8).toArray())
                        .limit(300 + 100 * which)
                        .toArray(double[][]::new));
        return Workspace.EMPTY.with(Scenario.of("Version " + which, FunctionChoice.of("burg"), points)
                .withId("s"));
    }

    public static void main(String[] args) {
        Path file = Path.of(args[0]);
        List<Workspace> versions = List.of(version(0), version(1));
        String fingerprint = WorkspaceFile.fingerprintOf(file);
        for (int k = 0; ; k++) {
            fingerprint =
                    WorkspaceFile.save(file, versions.get(k % 2), fingerprint).fingerprint();
            if (k == 0) {
                System.out.println("saved");
            }
        }
    }
}
