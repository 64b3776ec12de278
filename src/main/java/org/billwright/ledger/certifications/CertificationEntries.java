package org.billwright.ledger.certifications;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;
import org.billwright.ledger.certifications.CertificationEvent.Assigned;
import org.billwright.ledger.certifications.CertificationEvent.Attested;
import org.billwright.ledger.certifications.CertificationEvent.Closed;
import org.billwright.ledger.certifications.CertificationEvent.Failed;
import org.billwright.ledger.certifications.CertificationEvent.FileAdded;
import org.billwright.ledger.certifications.CertificationEvent.Terms;
import org.billwright.ledger.certifications.CertificationEvent.Withdrawn;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/** The rows of a certification's journal. */
final class CertificationEntries {
    private CertificationEntries() {}

    static void write(JdbcSession sql, int certification, CertificationRecord.Entry entry) {
        CertificationEvent event = entry.event();
        String columns = columns(event.type());
        Stream<@Nullable Object> head =
                Stream.of(certification, entry.number(), entry.recordedAt(), entry.author(), event.type());
        @Nullable Object[] values = Stream.concat(head, values(event)).toArray();
        sql.update(
                "insert into certification_entry (certification, number, recorded_at, author, type, " + columns
                        + ") values (" + JdbcSession.placeholders(values.length) + ")",
                values);
    }

    /** Oldest first. */
    static List<CertificationRecord.Entry> read(JdbcSession sql, int certification) {
        return sql.query(
                "select * from certification_entry where certification = ? order by number",
                row -> new CertificationRecord.Entry(
                        row.integer("number"), row.instant("recorded_at"), row.text("author"), event(row)),
                certification);
    }

    private static String columns(CertificationEvent.Type type) {
        return switch (type) {
            case TERMS ->
                "supplier_name, role, bill_options, commodities, history_only, set_option, end_to_end, simulated_dates";
            case FILE -> "file, sha256";
            case CLOSURE -> "rule_set";
            case RECORD, WAIVER, FAILURE -> "scenario, frame, dated, note";
            case ASSIGNMENT -> "scenario, account";
            case WITHDRAWAL -> "withdraws, note";
        };
    }

    private static Stream<@Nullable Object> values(CertificationEvent event) {
        if (event instanceof Terms terms) {
            return Stream.of(
                    terms.supplierName(),
                    terms.role(),
                    terms.billOptions(),
                    terms.commodities(),
                    terms.historyOnly(),
                    terms.overrides().pairs(),
                    terms.endToEnd(),
                    terms.simulatedDates());
        } else if (event instanceof FileAdded file) {
            return Stream.of(file.name(), file.sha256());
        } else if (event instanceof Attested word) {
            return Stream.of(word.scenario(), word.frame(), word.date(), word.note());
        } else if (event instanceof Failed failed) {
            return Stream.of(failed.scenario(), failed.frame(), failed.date(), failed.reason());
        } else if (event instanceof Closed closed) {
            return Stream.of(closed.ruleSet());
        } else if (event instanceof Assigned assigned) {
            return Stream.of(assigned.scenario(), assigned.account());
        }
        Withdrawn withdrawn = (Withdrawn) event;
        return Stream.of(withdrawn.entry(), withdrawn.reason());
    }

    private static CertificationEvent event(RowReader row) {
        CertificationEvent.Type type = row.constant("type", CertificationEvent.Type.class);
        return switch (type) {
            case TERMS ->
                new Terms(
                        row.textOrNull("supplier_name"),
                        row.constantOrNull("role", Role.class),
                        row.constants("bill_options", BillOption.class),
                        row.constants("commodities", Commodity.class),
                        row.flag("history_only"),
                        Overrides.parse(row.texts("set_option")),
                        row.flag("end_to_end"),
                        row.flag("simulated_dates"));
            case FILE -> new FileAdded(row.text("file"), row.text("sha256"));
            case RECORD, WAIVER ->
                new Attested(
                        type == CertificationEvent.Type.WAIVER,
                        row.text("scenario"),
                        row.textOrNull("frame"),
                        LocalDate.parse(row.text("dated")),
                        row.text("note"));
            case FAILURE ->
                new Failed(
                        row.text("scenario"),
                        row.textOrNull("frame"),
                        LocalDate.parse(row.text("dated")),
                        row.text("note"));
            case CLOSURE -> new Closed(row.text("rule_set"));
            case ASSIGNMENT -> new Assigned(row.text("scenario"), row.text("account"));
            case WITHDRAWAL -> new Withdrawn(row.integer("withdraws"), row.text("note"));
        };
    }
}
