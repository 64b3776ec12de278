package org.billwright.tables.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.billwright.tables.sheets.Cell.Notation;

/** A workbook stores dates and zero-padded codes as plain numbers. Only the cell's format tells them apart. */
final class NumberFormats {
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final Pattern PADDING = Pattern.compile("0[0\\-\\\\ \"]*0");
    /** Text, colors and spacing in a format. A percent sign among them does not scale the number. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

    private static final int LAST_DAY_NUMBER = 2_958_465;

    /** Excel allows 65,490 styles. */
    private static final int MAX_STYLES = 100_000;

    private record Format(int id, String code, boolean date, Notation notation) {
        Format(int id, String code) {
            this(id, code, DateUtil.isADateFormat(id, code), notationOf(code));
        }
    }

    private final List<Format> byStyle = new ArrayList<>();
    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private final boolean countsFrom1904;

    NumberFormats(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    void readStyles(XmlPart xml) throws XMLStreamException {
        Map<Integer, String> custom = new HashMap<>();
        for (String element = xml.next(); element != null; element = xml.next()) {
            if (element.equals("numFmts")) {
                while (xml.nextWithin("numFmts") != null) {
                    custom.put(formatId(xml), xml.attribute("formatCode"));
                }
            } else if (element.equals("cellXfs")) {
                break;
            }
        }
        for (String element = xml.nextInLongList("cellXfs");
                element != null && byStyle.size() < MAX_STYLES;
                element = xml.nextInLongList("cellXfs")) {
            if (element.equals("xf")) {
                int id = formatId(xml);
                String builtIn = Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General");
                byStyle.add(new Format(id, custom.getOrDefault(id, builtIn)));
            }
        }
    }

    Cell cell(double stored, int style) {
        Format format = style < byStyle.size() ? byStyle.get(style) : new Format(0, "General");
        if (format.date() && stored >= 1 && stored < LAST_DAY_NUMBER + 1) {
            return new Cell.Day(
                    DateUtil.getLocalDateTime(stored, countsFrom1904).toLocalDate());
        }
        BigDecimal value = BigDecimal.valueOf(stored).round(EXCEL_PRECISION).stripTrailingZeros();
        Notation notation =
                format.notation() == Notation.PADDED && value.scale() > 0 ? Notation.PLAIN : format.notation();
        String text = switch (notation) {
            case PADDED -> formatter.formatRawCellContents(stored, format.id(), format.code());
            case PERCENT -> value.movePointRight(2).toPlainString() + "%";
            case PLAIN, GROUPED, SCIENTIFIC -> value.toPlainString();
        };
        return new Cell.Numeric(text, value, notation);
    }

    private static Notation notationOf(String code) {
        if (PADDING.matcher(code).matches()) {
            return Notation.PADDED;
        }
        String symbols = LITERALS.matcher(code).replaceAll("");
        if (symbols.contains("%")) {
            return Notation.PERCENT;
        }
        if (symbols.contains("E+") || symbols.contains("E-")) {
            return Notation.SCIENTIFIC;
        }
        return symbols.contains("#,#") ? Notation.GROUPED : Notation.PLAIN;
    }

    private static int formatId(XmlPart xml) {
        String id = xml.attribute("numFmtId");
        return id.isEmpty() ? 0 : Integer.parseInt(id);
    }
}
