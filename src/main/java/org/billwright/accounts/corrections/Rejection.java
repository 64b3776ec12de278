package org.billwright.accounts.corrections;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What the sender of a rejected transaction is told.
 *
 * @param code null for that of its hold, or else A13
 * @param note null for the correction's reason
 * @param resend whether to ask for a corrected one
 */
public record Rejection(@Nullable String code, @Nullable String note, boolean resend) {
    public static final Rejection PLAIN = new Rejection(null, null, true);

    public Rejection {
        code = code == null || code.isBlank() ? null : code.strip().toUpperCase(Locale.ROOT);
        note = note == null || note.isBlank() ? null : StringUtils.normalizeSpace(note);
        if (code != null && !code.matches("[A-Z0-9]{3}")) {
            throw Refusal.invalid("A reason code has three letters or digits, such as A13 or SUM.");
        }
    }
}
