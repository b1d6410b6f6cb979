package org.bregman.io.read;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bregman.base.InputException;
import org.bregman.functions.support.Checkpoint;

/** The XML parts of an .xlsx file, read as streams and never beyond a limit on their unpacked size. */
final class XlsxParts implements AutoCloseable {
    static final long MOST_BYTES = 1L << 30;

    /** Sees each start and end of an element. */
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private final Path copy;
    private final ZipFile zip;

    /** Only a file on disk gives the sizes of all parts up front, which makes the refusal quick. */
    XlsxParts(byte[] bytes) throws IOException {
        copy = Files.createTempFile("bregman", ".xlsx");
        try {
            zip = new ZipFile(Files.write(copy, bytes).toFile());
        } catch (IOException e) {
            Files.delete(copy);
            throw e;
        }
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    void read(String name, Visitor visitor) throws IOException {
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
            throw new InputException("the workbook unpacks to more than the limit of 1 GiB.");
        }
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new InputException("this zip file has no " + name + ", so it is not an .xlsx workbook.");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new Sized(entry.getSize()))) {
            // A reader keeps the XML parser from printing to the console when the bytes are not UTF-8.
            PushbackReader text = new PushbackReader(new InputStreamReader(in, StandardCharsets.UTF_8) {
                @Override
                public void close() {
                    /* The checksum below needs the rest of the stream. */
                }
            });
            int first = text.read();
            if (first != '\ufeff' && first >= 0) {
                text.unread(first);
            }
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement() || xml.isEndElement()) {
                    visitor.visit(xml);
                }
            }
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + name + " is wrong");
            }
        } catch (XMLStreamException e) {
            throw new InputException("the workbook is damaged: " + name + " is not well-formed XML.", e);
        }
    }

    /** Stops a part that unpacks to more than it declared. */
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
                throw new InputException("the workbook is damaged: a part unpacks to more than its declared size.");
            }
            super.update(bytes, offset, length);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            zip.close();
        } finally {
            Files.delete(copy);
        }
    }
}
