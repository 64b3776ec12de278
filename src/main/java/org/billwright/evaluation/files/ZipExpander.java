package org.billwright.evaluation.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.channels.FilterSeekableByteChannel;

/** Copies the files out of a zip. No name in one is ever used as a path. */
public final class ZipExpander {
    /** Of a zip with files, of an empty one, and of the first part of a split one. */
    private static final Set<String> SIGNATURES = Set.of("PK\3\4", "PK\5\6", "PK\7\10");

    /** Documents of Microsoft Office and of OpenDocument are zips too, and have one of these. */
    private static final List<String> DOCUMENT_PARTS = List.of("[Content_Types].xml", "META-INF/manifest.xml");

    /** The library has the codecs of other methods only as optional dependencies. */
    private static final Set<ZipMethod> METHODS =
            EnumSet.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

    /** A zip can be made to hold itself. */
    private static final int MAX_DEPTH = 3;

    private record Member(ZipArchiveEntry entry, ZipEntryName name) {}

    private final TempFiles copies;

    public ZipExpander(TempFiles copies) {
        this.copies = copies;
    }

    /**
     * The files of a zip in name order, with those of any zip among them. A zip that is damaged or holds no file gives
     * one unreadable item.
     *
     * @return empty if this is no zip of files
     * @throws BillwrightException if the zip passes the allowance of the copies
     */
    public Optional<List<IncomingFile>> expand(String name, Path file) {
        return expand(name, name, file, "", 1).map(ZipExpander::withDistinctNames);
    }

    /** As {@link #expand}, where a file that is no zip stands for itself. */
    public List<IncomingFile> filesIn(String name, Path file) {
        return expand(name, file).orElseGet(() -> List.of(new IncomingFile.OnDisk(name, name, file)));
    }

    private Optional<List<IncomingFile>> expand(String name, String place, Path file, String folder, int depth) {
        if (!startsAsZip(file)) {
            return Optional.empty();
        }
        try (IndexLimit channel = new IndexLimit(Files.newByteChannel(file), place);
                ZipFile zip = open(channel)) {
            channel.lift();
            if (DOCUMENT_PARTS.stream().anyMatch(part -> zip.getEntry(part) != null)) {
                return Optional.empty();
            }
            if (depth > MAX_DEPTH) {
                return unreadable(
                        name, place, "lies inside " + MAX_DEPTH + " other zips. Unzip it, and hand in its files.");
            }
            List<IncomingFile> files = new ArrayList<>();
            for (Member member : members(zip)) {
                files.addAll(extract(zip, member, folder, depth));
            }
            return files.isEmpty() ? unreadable(name, place, "is a zip with no files in it.") : Optional.of(files);
        } catch (IOException e) {
            return unreadable(
                    name,
                    place,
                    "is a zip that is cut off or damaged, so none of its files was read. Fetch it again, or ask its sender for a new one.");
        }
    }

    private List<IncomingFile> extract(ZipFile zip, Member member, String folder, int depth) {
        String name = member.name().withoutFolders();
        String place = folder + member.name().withFolders();
        ZipArchiveEntry entry = member.entry();
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            return failed(name, place, "is protected by a password. Unzip it with that, and hand in the file itself.");
        }
        if (!METHODS.contains(ZipMethod.getMethodByCode(entry.getMethod()))) {
            return failed(name, place, "is compressed by an unusual method. Unzip it, or zip it again with Deflate.");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Path copy = copies.copy(place, in);
            // The library does not compare checksums, and one wrong digit could be a wrong amount.
            if (in.getChecksum().getValue() != entry.getCrc()) {
                return damaged(name, place);
            }
            return expand(name, place, copy, place + "/", depth + 1)
                    .orElseGet(() -> List.of(new IncomingFile.OnDisk(name, place, copy)));
        } catch (IOException e) {
            return damaged(name, place);
        }
    }

    /** A file that cannot be opened is left to its reader, which says why. */
    private static boolean startsAsZip(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return SIGNATURES.contains(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            return false;
        }
    }

    private static ZipFile open(SeekableByteChannel channel) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setCharset("IBM437")
                .get();
    }

    private static List<Member> members(ZipFile zip) {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().endsWith("\\"))
                .map(entry -> new Member(entry, ZipEntryName.of(entry)))
                .filter(member -> !member.name().hidden())
                .sorted(Comparator.comparing(member -> member.name().withFolders()))
                .toList();
    }

    private static List<IncomingFile> withDistinctNames(List<IncomingFile> files) {
        Map<String, Long> uses =
                files.stream().collect(Collectors.groupingBy(IncomingFile::name, Collectors.counting()));
        return files.stream()
                .map(file -> uses.getOrDefault(file.name(), 0L) > 1 ? file.labelled(file.place(), file.place()) : file)
                .toList();
    }

    private static List<IncomingFile> damaged(String name, String place) {
        return failed(name, place, "is damaged inside its zip. Fetch the zip again, or ask its sender for a new one.");
    }

    private static Optional<List<IncomingFile>> unreadable(String name, String place, String predicate) {
        return Optional.of(failed(name, place, predicate));
    }

    private static List<IncomingFile> failed(String name, String place, String predicate) {
        return List.of(new IncomingFile.Unreadable(name, place, place + " " + predicate));
    }

    /** Opening a zip loads the list of all its entries, so one of millions must be stopped before they can be counted. */
    private final class IndexLimit extends FilterSeekableByteChannel<SeekableByteChannel> {
        private static final long BYTES_FOR_EACH_FILE = 1024;

        /** For the search for the list's end, and for folders and hidden files. */
        private static final long SPARE_BYTES = 1 << 20;

        private final String place;
        private long left = SPARE_BYTES + BYTES_FOR_EACH_FILE * copies.maxFiles();

        IndexLimit(SeekableByteChannel channel, String place) {
            super(channel);
            this.place = place;
        }

        void lift() {
            left = Long.MAX_VALUE;
        }

        @Override
        public int read(ByteBuffer into) throws IOException {
            left -= into.remaining();
            if (left < 0) {
                throw copies.tooManyFiles(place);
            }
            return super.read(into);
        }
    }
}
