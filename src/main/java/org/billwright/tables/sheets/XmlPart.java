package org.billwright.tables.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** One XML file inside a workbook, read an element at a time. Namespaces are ignored, so strict OOXML reads too. */
final class XmlPart implements AutoCloseable {
    /** How OOXML writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final int MAX_DEPTH = 100;

    private final RowBoundedStream bytes;
    private final XMLStreamReader xml;

    XmlPart(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        // Since Java 24 these limits are low, and count every &amp;. Without a DTD no entity can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        this.bytes = new RowBoundedStream(in);
        this.xml = factory.createXMLStreamReader(characters(bytes));
    }

    /** Left to decode a bad byte itself, the parser prints to standard error. OOXML allows only UTF-8 and UTF-16. */
    private static Reader characters(InputStream bytes) throws IOException {
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        Charset charset = marked.hasBOM() ? Charset.forName(marked.getBOMCharsetName()) : UTF_8;
        return new InputStreamReader(marked, charset.newDecoder());
    }

    /** The name of the next element, or null at the end of the file. */
    @Nullable
    String next() throws XMLStreamException {
        return nextInLongList("");
    }

    /** As {@link #nextWithin}, for a parent that is not held in memory whole and so may have any length. */
    @Nullable
    String nextInLongList(String parent) throws XMLStreamException {
        bytes.startRow();
        return nextWithin(parent);
    }

    /** The name of the next element, or null once the named one has closed. */
    @Nullable
    String nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
                return null;
            }
        }
        return null;
    }

    /** Empty when the element lacks it. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    String text() throws XMLStreamException {
        String text = xml.getElementText();
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** The runs of a string element joined, without their phonetic guides. */
    String richText(String parent) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (String element = nextWithin(parent); element != null; element = nextWithin(parent)) {
            phonetic |= element.equals("rPh");
            if (element.equals("t") && !phonetic) {
                text.append(text());
            }
        }
        return text.toString();
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(bytes);
    }
}
