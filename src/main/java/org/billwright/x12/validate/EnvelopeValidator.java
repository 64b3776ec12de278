package org.billwright.x12.validate;

import static org.billwright.x12.X12Characters.quoted;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.ElementValues;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.X12Characters;
import org.jspecify.annotations.Nullable;

/**
 * The faults of one interchange or group. It is an error when the envelope cannot show that its content is whole, or
 * whether it is a test. Anything else is a warning, since the transactions inside are no worse for it.
 */
public final class EnvelopeValidator {
    /** The values of ISA12 that have been published. */
    public static final Pattern VERSION = Pattern.compile("00(20[014]|30[0-7]|40[0-6]|[56]0[0-5]|70[0-4]|80[01])");

    public static final int ISA_ELEMENTS = 16;

    private static final int[] ISA_WIDTHS = {2, 10, 2, 10, 2, 15, 2, 15, 6, 4, 1, 5, 9, 1, 1};
    private static final int ISA_LENGTH = 106;

    private final Segment header;
    private final long line;
    private final List<SyntaxFault> faults = new ArrayList<>();

    private EnvelopeValidator(Segment header, long line) {
        this.header = header;
        this.line = line;
    }

    public static EnvelopeValidator ofInterchange(Segment isa, long line) {
        EnvelopeValidator check = new EnvelopeValidator(isa, line);
        if (isa.elements().size() == ISA_ELEMENTS) {
            check.checkIsa();
        } else {
            check.error(
                    SyntaxFaultKind.INTERCHANGE_STRUCTURE,
                    "its ISA has " + isa.elements().size() + " elements, not 16");
        }
        return check;
    }

    public static EnvelopeValidator ofGroup(Segment gs, long line) {
        EnvelopeValidator check = new EnvelopeValidator(gs, line);
        check.checkGs();
        return check;
    }

    /** The date at this element of an ISA or a TA1, with the time at the next. */
    public static @Nullable LocalDateTime stamp(Segment segment, int n) {
        LocalDate date = shortDate(segment.get(n));
        LocalTime time = segment.time(n + 1);
        return date == null || time == null ? null : date.atTime(time);
    }

    /** YYMMDD, where X12 is no older than 1970. */
    private static @Nullable LocalDate shortDate(String text) {
        return ElementValues.date((text.compareTo("70") < 0 ? "20" : "19") + text);
    }

    public List<SyntaxFault> faults() {
        return faults;
    }

    private void checkIsa() {
        String component = header.elements().get(15);
        if (component.isEmpty() || !X12Characters.canDelimit(component.charAt(0))) {
            error(
                    SyntaxFaultKind.COMPONENT_SEPARATOR,
                    "ISA16, the component separator, is missing; a mark such as > belongs before the ISA's terminator");
        }
        if (ElementValues.controlNumber(header.get(13)).isEmpty()) {
            error(SyntaxFaultKind.INTERCHANGE_CONTROL, holds(13) + ", not a number of nine digits");
        }
        if (!Set.of("P", "T", "I").contains(header.get(15).toUpperCase(Locale.ROOT))) {
            error(SyntaxFaultKind.TEST_INDICATOR, holds(15) + ", not P for production or T for test");
        }
        checkParty(6, SyntaxFaultKind.INTERCHANGE_SENDER);
        checkParty(8, SyntaxFaultKind.INTERCHANGE_RECEIVER);
        if (shortDate(header.get(9)) == null) {
            warn(SyntaxFaultKind.INTERCHANGE_DATE, 9, "a date as YYMMDD");
        }
        if (header.time(10) == null) {
            warn(SyntaxFaultKind.INTERCHANGE_TIME, 10, "a time as HHMM");
        }
        if (!VERSION.matcher(header.get(12)).matches()) {
            warn(SyntaxFaultKind.INTERCHANGE_VERSION, 12, "a version of X12 such as 00401");
        }
        checkWidths();
    }

    private void checkParty(int n, SyntaxFaultKind kind) {
        if (header.get(n).isEmpty() || header.get(n).length() > ISA_WIDTHS[n - 1]) {
            warn(kind, n, "an id of 1 to 15 characters");
        }
    }

    private void checkWidths() {
        int length = ISA_LENGTH;
        int firstWrong = 0;
        for (int n = ISA_WIDTHS.length; n >= 1; n--) {
            int excess = header.elements().get(n - 1).length() - ISA_WIDTHS[n - 1];
            length += excess;
            firstWrong = excess == 0 ? firstWrong : n;
        }
        if (firstWrong > 0) {
            warn(
                    SyntaxFaultKind.REPAIRED,
                    Location.of(header, firstWrong),
                    header.elementName(firstWrong) + " does not have its fixed width of "
                            + ISA_WIDTHS[firstWrong - 1] + " characters, and the ISA has " + length
                            + " where most EDI systems need exactly 106");
        }
    }

    private void checkGs() {
        if (header.get(1).length() != 2) {
            error(SyntaxFaultKind.GROUP_KIND, holds(1) + ", not a code of two characters such as IN");
        }
        if (ElementValues.controlNumber(header.get(6)).isEmpty()) {
            error(SyntaxFaultKind.GROUP_CONTROL, holds(6) + ", not a number of up to nine digits");
        }
        if (header.get(8).isEmpty()) {
            error(SyntaxFaultKind.GROUP_VERSION, holds(8) + ", not a version such as 004010");
        }
        for (int n = 2; n <= 3; n++) {
            if (header.get(n).length() < 2 || header.get(n).length() > 15) {
                warn(SyntaxFaultKind.IRREGULAR, n, "an id of 2 to 15 characters");
            }
        }
        boolean beforeCenturies = header.get(8).compareTo("004") < 0;
        if (header.date(4) == null && !(beforeCenturies && shortDate(header.get(4)) != null)) {
            warn(SyntaxFaultKind.IRREGULAR, 4, "a date as CCYYMMDD");
        }
        if (header.time(5) == null) {
            warn(SyntaxFaultKind.IRREGULAR, 5, "a time as HHMM");
        }
    }

    /** Compares a GE or an IEA with the header and with what was counted between them. */
    public void trailer(Segment trailer, long trailerLine, long counted) {
        String at = " at line " + trailerLine;
        if (!sameNumber(trailer.get(1), Long.toString(counted))) {
            error(
                    isGroup() ? SyntaxFaultKind.TRANSACTION_COUNT : SyntaxFaultKind.GROUP_COUNT,
                    trailer.elementName(1) + at + " gives the count of " + (isGroup() ? "transactions" : "groups")
                            + " as " + quoted(trailer.get(1)) + ", but the file has " + counted);
        }
        boolean comparable = isGroup() || header.elements().size() == ISA_ELEMENTS;
        if (comparable && !sameNumber(trailer.get(2), control())) {
            error(
                    isGroup() ? SyntaxFaultKind.GROUP_CONTROL_DIFFERS : SyntaxFaultKind.INTERCHANGE_CONTROL_DIFFERS,
                    trailer.elementName(2) + at + " gives the control number as " + quoted(trailer.get(2)) + ", but "
                            + header.elementName(controlElement()) + " has " + quoted(control()));
        }
    }

    /** Notes that the trailer never came, and what came instead, such as "the file ends at line 40". */
    public void cutOff(String instead) {
        error(
                isGroup() ? SyntaxFaultKind.GROUP_CUT_OFF : SyntaxFaultKind.INTERCHANGE_CUT_OFF,
                "it is cut off: " + instead + " before its " + (isGroup() ? "GE" : "IEA") + " trailer");
    }

    public void error(SyntaxFaultKind kind, String what) {
        faults.add(SyntaxFault.error(
                kind,
                name() + " is rejected, because " + what + ". Nothing in it is accepted:"
                        + " ask the sender to send it again, whole and corrected."));
    }

    private void warn(SyntaxFaultKind kind, int n, String expected) {
        warn(kind, Location.of(header, n), holds(n) + ", not " + expected);
    }

    private void warn(SyntaxFaultKind kind, Location location, String what) {
        faults.add(new SyntaxFault(kind, false, name() + " was read, but " + what + ". Tell the sender.", location));
    }

    public static boolean sameNumber(String one, String other) {
        return one.equals(other)
                || (ElementValues.isDigits(one) && ControlNumbers.normal(one).equals(ControlNumbers.normal(other)));
    }

    private String holds(int n) {
        return X12Dictionary.label(header.id(), n) + " is "
                + (header.get(n).isEmpty() ? "empty" : quoted(header.get(n)));
    }

    private String name() {
        boolean numbered = ElementValues.controlNumber(control()).isPresent();
        String kind = isGroup() ? "Group" : "Interchange";
        return (numbered ? kind + " " + control() : "The " + kind.toLowerCase(Locale.ROOT)) + " at line " + line;
    }

    private String control() {
        return header.get(controlElement());
    }

    private int controlElement() {
        return isGroup() ? 6 : 13;
    }

    private boolean isGroup() {
        return header.id().equals("GS");
    }
}
