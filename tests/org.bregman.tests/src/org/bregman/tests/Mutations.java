package org.bregman.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.bregman.base.InputException;

/** Seeded damage to a valid file. */
public final class Mutations {
    private static final byte[] TELLING = "0123456789,;.\t \n\"'[]{}():#-e/\\\0".getBytes(StandardCharsets.US_ASCII);

    private Mutations() {}

    /** Each damaged copy is read, or refused with a sentence; nothing else may be thrown. */
    public static void areReadOrRefused(byte[] valid, Consumer<byte[]> reader) {
        Random random = new Random(Arrays.hashCode(valid));
        int refused = 0;
        for (int k = 0; k < Integer.getInteger("bregman.mutations", 100); k++) {
            byte[] damaged = valid;
            for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length > 0; edits--) {
                damaged = mutate(damaged, random);
            }
            try {
                reader.accept(damaged);
            } catch (InputException e) {
                assertFalse(e.getMessage().contains("Exception"), e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                fail(e + " from " + new String(damaged, StandardCharsets.ISO_8859_1), e);
            }
        }
        assertTrue(refused > 0, "No damage was noticed");
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, at + 1 + random.nextInt(6));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        int resume = switch (random.nextInt(6)) {
            case 0 -> end;
            case 1 -> bytes.length;
            case 2 -> {
                out.write(bytes, at, end - at);
                yield at;
            }
            case 3 -> {
                out.write(random.nextInt(256));
                yield at + 1;
            }

            default -> {
                out.write(TELLING[random.nextInt(TELLING.length)]);
                yield at + random.nextInt(2);
            }
        };
        out.write(bytes, resume, bytes.length - resume);
        return out.toByteArray();
    }
}
