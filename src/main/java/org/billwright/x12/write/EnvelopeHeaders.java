package org.billwright.x12.write;

import static org.billwright.x12.write.ElementFormatter.sized;

import java.nio.charset.CharsetEncoder;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.billwright.x12.Delimiters;
import org.billwright.x12.InterchangeAddress;
import org.billwright.x12.X12Characters;
import org.billwright.x12.validate.EnvelopeValidator;

/**
 * The ISA and GS of an outgoing interchange. A reply copies them from a file that may be faulty, and must be valid all
 * the same, so a value that X12 does not allow gives way to a neutral one.
 */
final class EnvelopeHeaders {
    static final DateTimeFormatter SHORT_DATE = DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT);
    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HHmm", Locale.ROOT);

    static final String USUAL_VERSION = "00401";

    private static final Set<String> ID_QUALIFIERS =
            Set.of(("01 02 03 04 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 "
                            + "25 26 27 28 29 30 31 32 33 34 35 36 37 38 AM NR SA SN ZZ")
                    .split(" "));
    private static final Pattern GROUP_VERSION = Pattern.compile("00[1-8]\\d{3}[A-Z0-9]{0,6}");
    private static final String NO_ID = "UNKNOWN";

    /** The control characters that are in no character set of X12, and that StAEDI does not write. */
    private static final String NOT_IN_X12 = "\b\u000e\u000f\u0010\u0018\u0019\u001b\u007f";

    final String version;
    final Delimiters delimiters;
    final ElementFormatter formatter;
    private final OutgoingEnvelope envelope;
    private final LocalDateTime now;

    EnvelopeHeaders(OutgoingEnvelope envelope, LocalDateTime now) {
        this.envelope = envelope;
        this.version =
                EnvelopeValidator.VERSION.matcher(envelope.version()).matches() ? envelope.version() : USUAL_VERSION;
        this.delimiters = usable(envelope.delimiters(), version.compareTo("00402") >= 0);
        this.formatter = new ElementFormatter(delimiters);
        this.now = now;
    }

    List<String> isa(String control) {
        return List.of(
                "00",
                " ".repeat(10),
                "00",
                " ".repeat(10),
                qualifier(envelope.sender()),
                id(envelope.sender().id(), 15),
                qualifier(envelope.receiver()),
                id(envelope.receiver().id(), 15),
                SHORT_DATE.format(now),
                TIME.format(now),
                delimiters.repetition() == null ? "U" : delimiters.repetition().toString(),
                version,
                control,
                "0",
                envelope.test() ? "T" : "P",
                String.valueOf(delimiters.component()));
    }

    List<String> gs(GroupHeader group, String control) {
        String groupVersion = GROUP_VERSION.matcher(group.version()).matches() ? group.version() : "004010";
        boolean beforeCenturies = groupVersion.compareTo("004") < 0;
        return List.of(
                group.functionalId(),
                id(group.sender(), 2),
                id(group.receiver(), 2),
                (beforeCenturies ? SHORT_DATE : DateTimeFormatter.BASIC_ISO_DATE).format(now),
                TIME.format(now),
                control,
                "X",
                groupVersion);
    }

    /** What a GS says, apart from its date and its control number. */
    record GroupHeader(String functionalId, String sender, String receiver, String version) {}

    private static String qualifier(InterchangeAddress address) {
        return ID_QUALIFIERS.contains(address.qualifier()) ? address.qualifier() : "ZZ";
    }

    private String id(String id, int min) {
        String clean = formatter.clean(id);
        return sized(clean.isEmpty() ? NO_ID : clean, min, 15);
    }

    private static Delimiters usable(Delimiters wanted, boolean repeats) {
        CharsetEncoder encoder = wanted.charset().newEncoder();
        char element = wanted.element();
        char end = wanted.segmentEnd();
        if (!isUsable(element, encoder)
                || !(X12Characters.isLineBreak(end) || isUsable(end, encoder))
                || element == end) {
            return usable(Delimiters.STANDARD, repeats);
        }
        char component = wanted.component();
        if (!isUsableInIsa(component, encoder) || component == element || component == end) {
            component = Delimiters.spare(element, end);
        }
        Character repetition = repeats ? wanted.repetition() : null;
        if (repeats
                && (repetition == null
                        || !isUsableInIsa(repetition, encoder)
                        || List.of(element, end, component).contains(repetition))) {
            repetition = Delimiters.spare(element, end, component);
        }
        return new Delimiters(element, component, wanted.terminator(), repetition, wanted.charset());
    }

    /** ISA11 and ISA16 are data too, and StAEDI takes no control character for data. */
    private static boolean isUsableInIsa(char c, CharsetEncoder encoder) {
        return isUsable(c, encoder) && !Character.isISOControl(c);
    }

    /** An amount could not be written with a point or a minus sign for a delimiter, and padding gets stripped on the way. */
    private static boolean isUsable(char c, CharsetEncoder encoder) {
        return X12Characters.canDelimit(c)
                && !X12Characters.isPadding(c)
                && c != '.'
                && c != '-'
                && NOT_IN_X12.indexOf(c) < 0
                && encoder.canEncode(c);
    }
}
