package org.billwright.tables.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;

/**
 * An .xlsx file, open for reading. POI's own readers are not used: they hold every text on the heap, and the streaming
 * one does not tell a number from the text that looks like it.
 */
public final class WorkbookFile implements AutoCloseable {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};
    private static final int MAX_PARTS = 10_000;

    /** A step that finds out whether the file is sound. */
    interface ReadStep<T> {
        T get() throws IOException, XMLStreamException;
    }

    private record Relationship(String type, String target) {}

    private final String name;
    private final ZipFile zip;
    private final List<WorkbookSheet> sheets = new ArrayList<>();
    private SharedStrings strings = SharedStrings.NONE;
    private NumberFormats formats = new NumberFormats(false);

    private WorkbookFile(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
    }

    /** By the file's content, whatever its name. */
    public static boolean isWorkbook(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(ZIP_SIGNATURE.length), ZIP_SIGNATURE);
        }
    }

    /** Messages call the file by the given name. */
    public static WorkbookFile open(Path file, String name, int unpackedMegabytes) {
        WorkbookFile workbook;
        try {
            workbook = new WorkbookFile(name, new ZipFile(file.toFile()));
        } catch (IOException e) {
            throw damaged(name, e);
        }
        try {
            workbook.requireWithin(unpackedMegabytes);
            return workbook.reading(workbook::readIndex);
        } catch (RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    public List<WorkbookSheet> sheets() {
        return List.copyOf(sheets);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(zip);
    }

    String name() {
        return name;
    }

    SharedStrings strings() {
        return strings;
    }

    NumberFormats formats() {
        return formats;
    }

    /** Gives no more than the size that the part declares, which is what was held against the limit. */
    InputStream open(String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException(part + " is missing");
        }
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(entry.getSize(), 0))
                .get();
    }

    <T> T reading(ReadStep<T> step) {
        try {
            return step.get();
        } catch (IOException
                | XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw damaged(name, e);
        }
    }

    private void requireWithin(int megabytes) {
        double unpacked = zip.stream().mapToDouble(ZipEntry::getSize).sum() / (1 << 20);
        if (unpacked > megabytes) {
            throw BillwrightException.tooLarge(
                    ("%s unpacks to %.0f MB, and the limit is %d MB. Delete the sheets that are not needed, save it as"
                                    + " CSV, or raise " + Limit.WORKBOOK_MB.flag() + ".")
                            .formatted(name, Math.ceil(unpacked), megabytes));
        }
    }

    private WorkbookFile readIndex() throws IOException, XMLStreamException {
        String index = zip.getEntry("_rels/.rels") == null
                ? ""
                : target(links(""), "/officeDocument").orElse("");
        if (!index.endsWith(".xml") || !index.contains("workbook")) {
            throw BillwrightException.invalid(
                    name + " is a zip archive or a document of another kind, such as .ods or .xlsb."
                            + " Save it as an Excel workbook (.xlsx) or as CSV.");
        }
        Map<String, Relationship> links = links(index);
        try (XmlPart xml = new XmlPart(open(index))) {
            for (String element = xml.next(); element != null && sheets.size() < MAX_PARTS; element = xml.next()) {
                Relationship link = element.equals("sheet") ? links.get(xml.attribute("id")) : null;
                if (link != null && link.type().endsWith("/worksheet")) {
                    boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
                    sheets.add(new WorkbookSheet(this, xml.attribute("name"), link.target(), hidden));
                } else if (element.equals("workbookPr")) {
                    formats = new NumberFormats(List.of("1", "true").contains(xml.attribute("date1904")));
                }
            }
        }
        Optional<String> styles = target(links, "/styles");
        if (styles.isPresent()) {
            try (XmlPart xml = new XmlPart(open(styles.get()))) {
                formats.readStyles(xml);
            }
        }
        Optional<String> shared = target(links, "/sharedStrings");
        if (shared.isPresent() && zip.getEntry(shared.get()) != null) {
            try (XmlPart xml = new XmlPart(open(shared.get()))) {
                strings = SharedStrings.read(xml);
            }
        }
        return this;
    }

    /** The parts that a part refers to, by the id under which it does. */
    private Map<String, Relationship> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relationship> links = new HashMap<>();
        try (XmlPart xml = new XmlPart(open(folder + "_rels/" + part.substring(folder.length()) + ".rels"))) {
            for (String element = xml.next(); element != null && links.size() < MAX_PARTS; element = xml.next()) {
                if (element.equals("Relationship")
                        && !xml.attribute("TargetMode").equals("External")) {
                    String target = URI.create("/" + folder)
                            .resolve(xml.attribute("Target").replace(" ", "%20"))
                            .getPath();
                    links.put(
                            xml.attribute("Id"),
                            new Relationship(
                                    xml.attribute("Type"),
                                    String.valueOf(target).substring(1)));
                }
            }
        }
        return links;
    }

    private static Optional<String> target(Map<String, Relationship> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith(type))
                .map(Relationship::target)
                .findFirst();
    }

    private static BillwrightException damaged(String name, Exception cause) {
        return BillwrightException.invalid(
                name
                        + " is damaged or cut short, and cannot be read as a workbook. Open it in Excel and save it again.",
                cause);
    }
}
