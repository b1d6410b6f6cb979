package org.bregman.io.read.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.files.WorkspaceFile;

/** A zip file, whose entries are read as streams, checked, and never unpacked beyond the size limit. */
public final class Archive implements AutoCloseable {
    /** Reads one entry. */
    public interface Reader<T> {
        T read(InputStream in, long size) throws IOException;
    }

    private final Input file;
    private final ZipFile zip;

    /** Only a file on disk gives the sizes of all entries up front, which makes the refusal quick. */
    public Archive(Input input) throws IOException {
        file = input.onDisk();
        try {
            zip = new ZipFile(file.file().toFile());
        } catch (IOException e) {
            file.close();
            throw e;
        }
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > WorkspaceFile.MOST_BYTES) {
            close();
            throw new InputException("it unpacks to more than the limit of 1 GiB.");
        }
    }

    public List<String> names() {
        return zip.stream().map(ZipEntry::getName).toList();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** A workbook's part names are the same in any case, and some writers put backslashes into them. */
    private Optional<? extends ZipEntry> find(String name) {
        ZipEntry exact = zip.getEntry(name);
        return exact != null
                ? Optional.of(exact)
                : zip.stream()
                        .filter(entry -> entry.getName()
                                .replace('\\', '/')
                                .replaceFirst("^/", "")
                                .equalsIgnoreCase(name))
                        .findFirst();
    }

    /** Reads the start of an entry, unchecked. */
    public <T> T peek(String name, Reader<T> reader) throws IOException {
        try (InputStream in = zip.getInputStream(entry(name))) {
            return reader.read(in, entry(name).getSize());
        }
    }

    public <T> T read(String name, Reader<T> reader) throws IOException {
        return peek(name, (raw, size) -> {
            CheckedInputStream in = new CheckedInputStream(raw, new Sized(size)) {
                @Override
                public void close() {
                    /* The checksum needs the rest of the stream. */
                }
            };
            T result = reader.read(in, size);
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry(name).getCrc()) {
                throw new ZipException("the checksum of " + name + " is wrong");
            }
            return result;
        });
    }

    private ZipEntry entry(String name) throws ZipException {
        return find(name).orElseThrow(() -> new ZipException("it has no " + name));
    }

    /** Stops an entry that unpacks to more than it declared. */
    private static final class Sized extends CRC32 {
        private long left;

        Sized(long size) {
            left = size;
        }

        @Override
        public void update(byte[] bytes, int offset, int length) {
            Checkpoint.pass();
            left -= length;
            if (left < 0) {
                throw new InputException("the file is damaged: a part unpacks to more than its declared size.");
            }
            super.update(bytes, offset, length);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            zip.close();
        } finally {
            file.close();
        }
    }
}
