package org.billwright.x12.validate;

import static org.billwright.x12.X12Characters.quoted;

import java.util.List;
import org.billwright.x12.ElementValues;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.validate.SegmentSpec.Element;
import org.billwright.x12.validate.SegmentSpec.ElementType;

/** Checks the elements of one segment: presence, type, length, and the conditions among them. */
record ElementValidator(Segment segment, SyntaxFaultCollector faults) {
    private static final String NO_DATE = "which is not a date as CCYYMMDD, such as 20250131";
    private static final String NO_TIME = "which is not a time as HHMM or HHMMSS, from 0000 to 2359";
    private static final String NO_NUMBER = "which is not a plain number, such as 1234.5 or -.75";
    private static final String NO_CENTS = "but must be in cents, with no point: 104.00 is sent as 10400";

    static void check(Segment segment, SyntaxFaultCollector faults) {
        SegmentSpec spec = SegmentSpec.of(segment.id());
        if (spec != null) {
            new ElementValidator(segment, faults).against(spec);
        }
    }

    private void against(SegmentSpec spec) {
        List<Element> elements = spec.elements();
        int sent = segment.elements().size();
        for (int n = 1; n <= elements.size(); n++) {
            Element element = elements.get(n - 1);
            if (n <= sent || element.mandatory()) {
                check(n, element);
            }
        }
        for (int n = spec.maxElements() + 1; n <= sent; n++) {
            if (!segment.get(n).isEmpty()) {
                String why = "but the segment has only " + spec.maxElements()
                        + " element(s). Look for an extra separator, perhaps inside a text";
                error(SyntaxFaultKind.TOO_MANY_ELEMENTS, n, why);
                break;
            }
        }
        for (RelationalCondition condition : spec.conditions()) {
            condition.check(segment, faults);
        }
        switch (segment.id()) {
            case "DTP" -> checkFormattedDate(2, 3);
            case "DTM" -> checkFormattedDate(5, 6);
            default -> {}
        }
    }

    private void check(int n, Element element) {
        String value = element.type() == ElementType.COMPOSITE ? segment.component(n, 1) : segment.get(n);
        if (value.isEmpty()) {
            if (element.mandatory()) {
                String message = name(n) + " is empty, but X12 requires it. The sender must fill it in.";
                faults.error(SyntaxFaultKind.ELEMENT_MISSING, Location.of(segment, n), message);
            }
            return;
        }
        if (n == 2 && value.equals(Segment.NO_VALUE) && segment.id().equals("QTY")) {
            String why = " is NV, for no value, which X12 has in QTY04. It is read as a quantity that is unavailable.";
            faults.warn(SyntaxFaultKind.IRREGULAR, Location.of(segment, n), name(n) + why);
            return;
        }
        switch (element.type()) {
            case TEXT, COMPOSITE ->
                checkLength(n, element, segment.elements().get(n - 1).length(), value.length());
            case DECIMAL -> checkNumber(n, element, ElementValues.isDecimal(value), NO_NUMBER);
            case CENTS -> checkNumber(n, element, ElementValues.isInteger(value), NO_CENTS);
            case DATE -> require(ElementValues.date(value) != null, SyntaxFaultKind.INVALID_DATE, n, NO_DATE);
            case TIME -> require(ElementValues.time(value) != null, SyntaxFaultKind.INVALID_TIME, n, NO_TIME);
            case ANY -> {}
        }
    }

    private void checkNumber(int n, Element element, boolean wellFormed, String otherwise) {
        if (wellFormed) {
            int digits = ElementValues.digits(segment.get(n));
            checkLength(n, element, digits, digits);
        } else {
            error(SyntaxFaultKind.INVALID_CHARACTER, n, otherwise);
        }
    }

    /** Blanks may pad a text to its minimum, and do not count against its maximum. */
    private void checkLength(int n, Element element, int padded, int length) {
        if (padded >= element.min() && length <= element.max()) {
            return;
        }
        String unit = element.type() == ElementType.DECIMAL || element.type() == ElementType.CENTS
                ? " digit(s)"
                : " character(s)";
        String allowed = element.min() == element.max() ? "exactly " : element.min() + " to ";
        error(
                length > element.max() ? SyntaxFaultKind.ELEMENT_TOO_LONG : SyntaxFaultKind.ELEMENT_TOO_SHORT,
                n,
                "which has " + length + unit + " where X12 allows " + allowed + element.max());
    }

    /** These dates are text to X12, but would be read as absent if they were let through. */
    private void checkFormattedDate(int format, int n) {
        String value = segment.get(n);
        if (value.isEmpty()) {
            return;
        }
        if (segment.get(format).equals("D8")) {
            require(ElementValues.date(value) != null, SyntaxFaultKind.INVALID_DATE, n, NO_DATE);
        } else if (segment.get(format).equals("RD8")) {
            boolean range = value.indexOf('-') == 8
                    && ElementValues.date(value.substring(0, 8)) != null
                    && ElementValues.date(value.substring(9)) != null;
            require(range, SyntaxFaultKind.INVALID_DATE, n, "which is not a period as CCYYMMDD-CCYYMMDD");
        }
    }

    private void require(boolean holds, SyntaxFaultKind kind, int n, String otherwise) {
        if (!holds) {
            error(kind, n, otherwise);
        }
    }

    private void error(SyntaxFaultKind kind, int n, String why) {
        String message = name(n) + " is " + quoted(segment.get(n)) + ", " + why + ". The sender must correct it.";
        faults.error(kind, Location.of(segment, n), message);
    }

    private String name(int n) {
        return X12Dictionary.label(segment.id(), n) + " in segment " + segment.position();
    }
}
