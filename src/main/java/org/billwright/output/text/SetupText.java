package org.billwright.output.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.output.Formats;
import org.billwright.output.json.CompanyJson;

/** The company and the tokens as text. */
public final class SetupText {
    private SetupText() {}

    public static void print(CompanyJson company, PrintWriter out) {
        out.println(company.name() + ", a " + company.role().label());
        out.println("  DUNS:           " + String.join(", ", company.duns()));
        out.println("  Reply numbers:  " + Objects.toString(company.replyNumbers(), "no range of their own"));
        out.println("  Set:            " + Formats.timeWithZone(company.setAt()) + " by "
                + ControlEscapingWriter.oneLine(company.author()));
    }

    public static void print(List<Token> tokens, PrintWriter out) {
        if (tokens.isEmpty()) {
            out.println(
                    "There are no tokens, so the server is open to the users of its own machine, and to nobody else.");
        }
        for (Token token : tokens) {
            String roles = token.roles().stream().map(TokenRole::label).collect(Collectors.joining(", "));
            out.println(token.name() + ": " + roles + "; created on "
                    + Formats.timeWithZone(token.createdAt())
                    + " by " + token.createdBy()
                    + (token.revokedAt() == null
                            ? ""
                            : "; revoked on " + Formats.timeWithZone(token.revokedAt()) + " by " + token.revokedBy()));
        }
    }
}
