package org.bregman.io.read.source;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.files.WorkspaceFile;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read more than once, so that a large file need not be held in memory. */
public final class Input implements AutoCloseable {
    private static final int IN_MEMORY = 1 << 24;

    /** Opens the bytes at their start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    private final Opener opener;
    private final long size;
    private final @Nullable Path file;
    private final boolean temporary;
    private final AtomicLong position;

    private Input(Opener opener, long size, @Nullable Path file, boolean temporary, AtomicLong position) {
        this.opener = opener;
        this.size = size;
        this.file = file;
        this.temporary = temporary;
        this.position = position;
    }

    private static Input ofFile(Path file, boolean temporary) throws IOException {
        return new Input(() -> Files.newInputStream(file), Files.size(file), file, temporary, new AtomicLong());
    }

    public static Input of(byte[] bytes) {
        return new Input(() -> new ByteArrayInputStream(bytes), bytes.length, null, false, new AtomicLong());
    }

    public static Input of(Path path) {
        try {
            WorkspaceFile.requireReadable(path);
            try (InputStream in = Files.newInputStream(path)) {
                return Files.isRegularFile(path) ? ofFile(path, false) : of(in);
            }
        } catch (IOException e) {
            Checkpoint.pass();
            throw InputException.of("read", path, e);
        }
    }

    /** A long stream goes into a temporary file. */
    public static Input of(InputStream in) throws IOException {
        byte[] start = in.readNBytes(IN_MEMORY);
        return start.length < IN_MEMORY
                ? of(start)
                : spool(new SequenceInputStream(new ByteArrayInputStream(start), in));
    }

    private static Input spool(InputStream in) throws IOException {
        Path copy = Files.createTempFile("bregman", ".tmp");
        try (OutputStream out = Files.newOutputStream(copy)) {
            new Counted(in, new AtomicLong()).transferTo(out);
        } catch (IOException | RuntimeException e) {
            Files.delete(copy);
            throw e;
        }
        return ofFile(copy, true);
    }

    /** The same bytes in a file, which a zip archive needs; to be closed as well. */
    Input onDisk() throws IOException {
        try (InputStream in = open()) {
            return file != null ? ofFile(file, false) : spool(in);
        }
    }

    Path file() {
        return Objects.requireNonNull(file);
    }

    /** What a gzip file holds. It is unpacked once here, to find its size and its faults before any of it is kept. */
    public Input unpacked() throws IOException {
        Opener unpacking = () -> new GZIPInputStream(open(), 1 << 16);
        try (InputStream in = new Counted(unpacking.open(), new AtomicLong())) {
            return new Input(unpacking, in.transferTo(OutputStream.nullOutputStream()), null, false, new AtomicLong());
        } catch (ZipException | EOFException e) {
            throw new InputException("the gzip file is damaged or cut short.", e);
        }
    }

    public long size() {
        return size;
    }

    /** The share of the bytes that the present pass has read. */
    public double progress() {
        return Math.min(1, position.get() / Math.max(1.0, size));
    }

    public InputStream open() throws IOException {
        return new Counted(opener.open(), position);
    }

    public byte[] head(int most) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(most);
        }
    }

    public byte[] bytes() throws IOException {
        byte[] all = new byte[(int) size];
        try (InputStream in = open()) {
            int read = in.readNBytes(all, 0, all.length);
            return read == all.length ? all : Arrays.copyOf(all, read);
        }
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(file());
        }
    }

    /** Stops at the size limit, and when the work is cancelled. */
    private static final class Counted extends FilterInputStream {
        private final AtomicLong position;
        private long count;

        Counted(InputStream in, AtomicLong position) {
            super(in);
            this.position = position;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Checkpoint.pass();
            int read = in.read(buffer, offset, length);
            count += Math.max(0, read);
            position.lazySet(count);
            if (count > WorkspaceFile.MOST_BYTES) {
                throw new InputException("unpacked, it is larger than the limit of 1 GiB.");
            }
            return read;
        }
    }
}
