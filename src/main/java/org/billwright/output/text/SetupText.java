package org.billwright.output.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.output.Formats;
import org.billwright.output.json.CompanyJson;
import org.billwright.tables.UtilityProfile;

/** The company, the utilities and the tokens as text. */
public final class SetupText {

    private static final List<String> SUMMARY =
            List.of("id", "market", "test_plan", "payment_method", "bill_options", "name", "duns");
    private static final String BLANK = "?";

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

    public static String text(List<UtilityProfile> utilities) {
        TextTable table = new TextTable(SUMMARY.toArray(String[]::new));
        utilities.forEach(utility ->
                table.row(SUMMARY.stream().map(column -> cell(utility, column)).toArray()));
        return table.toString().replaceAll("(?m)^ {2}", "") + "\n" + BLANK
                + " is a blank cell, which means unknown. For a whole row: billwright utilities ID\n";
    }

    public static String text(UtilityProfile utility) {
        List<String> columns = UtilityProfile.TABLE.columnNames();
        int indent = WrappedText.indentFor(columns.stream());
        WrappedText text = new WrappedText();
        columns.forEach(column -> text.item(column, indent, cell(utility, column)));
        return text.toString();
    }

    private static String cell(UtilityProfile utility, String column) {
        List<String> values = utility.values(column);
        if (!values.isEmpty()) {
            return String.join(", ", values);
        }
        return switch (column) {
            case "unsupported" -> "none";
            case "history" -> utility.history().label();
            default -> BLANK;
        };
    }
}
