package org.billwright.ledger.admin;

import java.util.List;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Duns;
import org.billwright.facts.Role;
import org.billwright.facts.TypedText;
import org.jspecify.annotations.Nullable;

/**
 * The company that runs a ledger. Only files sent to it are answered.
 *
 * @param duns at least one, as typed; they are checked and kept in their plain form
 * @param replyNumbers the control numbers that it has set aside for replies; null for any
 */
public record Company(
        List<String> duns, String name, Role role, @Nullable ControlNumberRange replyNumbers) {

    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[,;\\r\\n]");

    public Company {
        duns = duns.stream().map(Duns::checked).distinct().toList();
        if (duns.isEmpty()) {
            throw BillwrightException.invalid("The company needs at least one DUNS number.");
        }
        name = TypedText.name("company's name", name);
    }

    /** From what a person typed, where one text may list several numbers. */
    public static Company typed(List<String> duns, String name, Role role, @Nullable String replyNumbers) {
        return new Company(
                duns.stream()
                        .flatMap(BETWEEN_NUMBERS::splitAsStream)
                        .map(String::strip)
                        .filter(number -> !number.isEmpty())
                        .toList(),
                name,
                role,
                replyNumbers == null || replyNumbers.isBlank() ? null : ControlNumberRange.parse(replyNumbers));
    }
}
