package org.billwright.evaluation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.kit.Zip;
import org.billwright.limits.Limit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipExpanderTest {
    /** Offsets in an entry of the central directory (APPNOTE 4.3.12). */
    private static final int FLAGS = 8;

    private static final int METHOD = 10;
    private static final int CRC = 16;
    private static final int SIZE = 24;

    @TempDir
    private Path folder;

    @AutoClose
    private final TempFiles copies = TempFiles.forEvaluation(100_000);

    @Test
    void foldersAndWhatSystemsAddAreLeftOut() throws IOException {
        Zip zip = new Zip()
                .with("march/", "")
                .with("march/b.x12", "B")
                .with("march/a.x12", "A")
                .with("march/.DS_Store", "x")
                .with("march/Thumbs.db", "x")
                .with("__MACOSX/march/a.x12", "x");

        assertThat(read(zip.bytes())).containsExactly("a.x12=A", "b.x12=B");
    }

    @Test
    void equalNamesAreToldApartByTheirFolders() throws IOException {
        Zip zip = new Zip().with("jan\\in.x12", "1").with("feb/in.x12", "2").with("feb/out.x12", "3");

        assertThat(read(zip.bytes())).containsExactly("feb/in.x12=2", "out.x12=3", "jan/in.x12=1");
    }

    @Test
    void aNameLeadsNowhere() throws IOException {
        Zip zip = new Zip()
                .with("../../in.x12", "1")
                .with("C:\\temp\\in.x12", "2")
                .with("/srv/in.x12", "3")
                .with("two\nlines", "4");

        assertThat(read(zip.bytes())).containsExactly("in.x12=1", "srv/in.x12=3", "temp/in.x12=2", "two_lines=4");
    }

    @Test
    void namesAreReadAsWindowsAndMacosWriteThem() throws IOException {
        Zip named = new Zip().with("Peña.x12", "1");
        Zip unmarked = new Zip().with(new String("Peña.x12".getBytes(UTF_8), ISO_8859_1), "1");

        assertThat(read(named.bytes())).containsExactly("Peña.x12=1");
        assertThat(read(named.bytes(Charset.forName("IBM437")))).containsExactly("Peña.x12=1");
        assertThat(read(unmarked.bytes(ISO_8859_1))).containsExactly("Peña.x12=1");
    }

    @Test
    void zipsAreOpenedThreeDeep() throws IOException {
        byte[] three = inZip(inZip(new Zip().with("in.x12", "1").bytes()));

        assertThat(read(three)).containsExactly("in.x12=1");
        assertThat(read(inZip(three))).singleElement().asString().contains("inside 3 other zips");
    }

    @ParameterizedTest
    @CsvSource({FLAGS + ", 9, protected by a password", METHOD + ", 14, unusual method", CRC + ", 1, damaged inside"})
    void anEntryThatCannotBeReadSaysWhyAndStopsNoOther(int field, short value, String reason) throws IOException {
        byte[] zip = new Zip().with("a.x12", "A").with("b.x12", "B").bytes();

        List<String> files = read(patched(zip, field, value));

        assertThat(files).hasSize(2).endsWith("b.x12=B");
        assertThat(files.get(0)).startsWith("a.x12 ").contains(reason);
    }

    @Test
    void aZipThatIsCutOffAnywhereGivesNoFile() throws IOException {
        byte[] zip = new Zip().with("a.x12", "A").with("b.x12", "B").bytes();

        for (int length = 4; length < zip.length; length++) {
            assertThat(read(Arrays.copyOf(zip, length)))
                    .singleElement()
                    .asString()
                    .startsWith("in.zip is a zip that is cut off");
        }
    }

    @Test
    void noChangedByteIsMisreadOrBreaksTheReader() throws IOException {
        byte[] zip = new Zip().with("a.x12", "TDS*10400~").bytes();

        for (int at = 4; at < zip.length; at++) {
            for (int bits : new int[] {0x01, 0x80, 0xff}) {
                byte[] changed = zip.clone();
                changed[at] ^= (byte) bits;
                for (IncomingFile file : expand(changed).orElseThrow()) {
                    if (file instanceof IncomingFile.OnDisk readable) {
                        assertThat(readable.file()).hasContent("TDS*10400~");
                    }
                }
            }
        }
    }

    @Test
    void aZipWithoutFilesSaysSo() throws IOException {
        assertThat(read(new Zip().bytes())).containsExactly("in.zip is a zip with no files in it.");
        assertThat(read(new Zip().with("march/", "").bytes())).containsExactly("in.zip is a zip with no files in it.");
    }

    @Test
    void aDocumentIsNoZipOfFiles() throws IOException {
        assertThat(expand(new Zip().with("[Content_Types].xml", "<Types/>").bytes()))
                .isEmpty();
        assertThat(expand(new Zip().with("META-INF/manifest.xml", "<m/>").bytes()))
                .isEmpty();
        assertThat(expand("ISA*".getBytes(UTF_8))).isEmpty();
    }

    @Test
    void bytesAreCountedAsTheyComeOutWhateverTheZipDeclares() {
        byte[] modest = patched(new Zip().with("a.x12", new byte[60_000]).bytes(), SIZE, (short) 1);
        byte[] both = new Zip().with("1.zip", modest).with("2.zip", modest).bytes();

        assertThatThrownBy(() -> expand(both)).hasMessageContainingAll("2.zip/a.x12", "100,000 bytes", "--max-upload");
    }

    @Test
    void filesAreCountedAndAnEndlessListIsNotLoaded() throws IOException {
        Zip folders = new Zip();
        IntStream.range(0, 30_000).forEach(i -> folders.with(i + "/", ""));
        try (Limit.Change unused = Limit.ZIP_FILES.set("2")) {
            assertThat(read(new Zip().with("a", "1").with("b", "2").bytes())).hasSize(2);
            assertThatThrownBy(() -> expand(new Zip().with("c", "3").bytes()))
                    .hasMessageContainingAll("With c", "2 files", "--max-zip-files");
            assertThatThrownBy(() -> expand(folders.bytes())).hasMessageContainingAll("With in.zip", "--max-zip-files");
        }
    }

    private static byte[] inZip(byte[] zip) {
        return new Zip().with("inner.zip", zip).bytes();
    }

    private static byte[] patched(byte[] zip, int field, short value) {
        int firstEntry = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putShort(firstEntry + field, value);
        return zip;
    }

    private Optional<List<IncomingFile>> expand(byte[] zip) throws IOException {
        return new ZipExpander(copies).expand("in.zip", Files.write(folder.resolve("in.zip"), zip));
    }

    /** NAME=CONTENT, or the reason. */
    private List<String> read(byte[] zip) throws IOException {
        List<String> files = new ArrayList<>();
        for (IncomingFile file : expand(zip).orElseThrow()) {
            files.add(
                    file instanceof IncomingFile.OnDisk readable
                            ? file.name() + "=" + Files.readString(readable.file())
                            : ((IncomingFile.Unreadable) file).reason());
        }
        return files;
    }
}
