package org.billwright.tables.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import javax.xml.stream.XMLStreamException;

/** A workbook's texts, which its cells name by number. They are kept off the heap, since there may be millions. */
record SharedStrings(ByteBuffer texts, IntBuffer ends) {
    static final SharedStrings NONE = new SharedStrings(ByteBuffer.allocate(0), IntBuffer.allocate(0));

    static SharedStrings read(XmlPart xml) throws IOException, XMLStreamException {
        try (FileChannel textFile = scratchFile();
                FileChannel endFile = scratchFile();
                DataOutputStream texts = output(textFile);
                DataOutputStream ends = output(endFile)) {
            for (String element = xml.next(); element != null; element = xml.next()) {
                if (element.equals("si")) {
                    texts.write(xml.richText("si").getBytes(UTF_8));
                    ends.writeInt(texts.size());
                }
            }
            texts.flush();
            ends.flush();
            return new SharedStrings(mapped(textFile), mapped(endFile).asIntBuffer());
        }
    }

    String get(int index) {
        int start = index == 0 ? 0 : ends.get(index - 1);
        byte[] text = new byte[ends.get(index) - start];
        texts.get(start, text);
        return new String(text, UTF_8);
    }

    private static FileChannel scratchFile() throws IOException {
        return FileChannel.open(Files.createTempFile("billwright-", ".strings"), READ, WRITE, DELETE_ON_CLOSE);
    }

    private static DataOutputStream output(FileChannel file) {
        return new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    }

    /** A mapping outlives its channel and its file. */
    private static ByteBuffer mapped(FileChannel file) throws IOException {
        return file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    }
}
