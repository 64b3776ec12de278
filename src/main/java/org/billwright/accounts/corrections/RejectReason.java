package org.billwright.accounts.corrections;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;

/**
 * What the sender of a rejected transaction is told.
 *
 * @param code null for that of its hold, or else A13
 * @param note null for the correction's reason
 * @param resend whether to ask for a corrected one
 */
public record RejectReason(@Nullable String code, @Nullable String note, boolean resend) {
    public static final RejectReason PLAIN = new RejectReason(null, null, true);

    public RejectReason {
        code = code == null || code.isBlank() ? null : code.strip().toUpperCase(Locale.ROOT);
        note = note == null || note.isBlank() ? null : StringUtils.normalizeSpace(note);
        if (code != null && !code.matches("[A-Z0-9]{3}")) {
            throw BillwrightException.invalid("A reason code has three letters or digits, such as A13 or SUM.");
        }
    }
}
