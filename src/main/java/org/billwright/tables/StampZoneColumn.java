package org.billwright.tables;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.tables.schema.Column;
import org.billwright.tables.sheets.MisreadCellException;

/** The column that says in which time zone a party stamps its envelopes. */
public final class StampZoneColumn {

    public static final Column<ZoneId> COLUMN = Column.parsed(
                    "stamp_zone",
                    StampZoneColumn::parse,
                    "The time zone of this party's ISA and GS times, such as UTC or America/Chicago. Blank means Eastern time.")
            .omittable();

    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?([+-])(\\d{1,2})(?::?(\\d\\d))?");

    private StampZoneColumn() {}

    /** EST and its like are refused: people write them for zones that do change their clocks in summer. */
    private static ZoneId parse(String text) {
        String name = text.replace(" ", "").toUpperCase(Locale.ROOT);
        if (Set.of("UTC", "GMT", "Z").contains(name)) {
            return ZoneId.of("UTC");
        }
        Matcher offset = OFFSET.matcher(name);
        if (offset.matches()) {
            int sign = offset.group(1).equals("-") ? -1 : 1;
            int hours = Integer.parseInt(offset.group(2));
            int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
            if (hours <= 14 && minutes < 60) {
                return ZoneId.ofOffset("UTC", ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes));
            }
        }
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/") && id.equalsIgnoreCase(text.replace(' ', '_')))
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(() -> new MisreadCellException(MisreadCellException.quote(text)
                        + " does not say which time zone is meant. Write UTC, a place such as"
                        + " America/Chicago, or for a clock that never changes its offset, such as UTC-05:00."));
    }
}
