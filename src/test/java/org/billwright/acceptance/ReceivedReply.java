package org.billwright.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.kit.Document;
import org.billwright.kit.FileReport;
import org.billwright.kit.Product;

/** A reply as its receiver would see it, once bare StAEDI and the product itself have found nothing wrong with it. */
final class ReceivedReply {
    /** StAEDI logs the unused parts of its own envelope schema. The logger is held so that it keeps its level. */
    private static final Logger STAEDI = Logger.getLogger("io.xlate.edi");

    static {
        STAEDI.setLevel(Level.WARNING);
    }

    private ReceivedReply() {}

    /** Every segment, envelopes included, with {@code *} between elements. */
    static Document read(Product product, FileReport report, String set) {
        String text = report.reply(set);
        assertThat(staediErrors(text)).as(text).isEmpty();
        product.receive(text).isClean();
        List<String> segments = Stream.of(text.split(Pattern.quote(text.substring(105, 106))))
                .map(segment -> segment.strip().replace(text.charAt(3), '*'))
                .filter(segment -> !segment.isEmpty())
                .toList();
        return new Document(set, null, null, null, segments);
    }

    static List<String> staediErrors(String text) {
        List<String> errors = new ArrayList<>();
        try (EDIStreamReader reader =
                EDIInputFactory.newFactory().createEDIStreamReader(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
            while (reader.hasNext()) {
                if (reader.next().isError()) {
                    errors.add(reader.getErrorType() + " " + reader.getLocation());
                }
            }
        } catch (EDIStreamException | IOException e) {
            errors.add(e.toString());
        }
        return errors;
    }
}
