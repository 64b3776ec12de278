package org.billwright.ledger.certifications;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;

/** The certifications that are kept in a ledger. They share no table with the accounts. */
public final class CertificationRecords {
    /** What tells one certification from another. */
    public record Heading(int id, String utility, String supplier, int phase) {}

    private static final String HEADINGS = "select id, utility, supplier, phase from certification ";
    private static final String PROGRESS =
            "select passed, failed, incomplete, not_started, waived, complete, rehearsal from certification_progress where certification = ? order by entry desc limit 1";

    private final Database database;

    public CertificationRecords(Ledger ledger) {
        this.database = ledger.database();
    }

    /** The latest first. */
    public List<Heading> headings() {
        return database.list(Heading.class, HEADINGS + "order by id desc");
    }

    public CertificationRecord get(int id) {
        return database.read(sql -> {
            Heading heading = sql.select(Heading.class, HEADINGS + "where id = ?", id)
                    .findFirst()
                    .orElseThrow(() -> BillwrightException.notFound(
                            "There is no certification " + id + ". The list of certifications shows their numbers."));
            return new CertificationRecord(
                    id,
                    heading.utility(),
                    heading.supplier(),
                    heading.phase(),
                    CertificationEntries.read(sql, id),
                    sql.select(CertificationRecord.Progress.class, PROGRESS, id).one());
        });
    }

    public byte[] content(CertificationEvent.FileAdded file) {
        return database.list(byte[].class, "select bytes from certification_file where sha256 = ?", file.sha256())
                .get(0);
    }

    /** One of those that were kept when the certification was closed. */
    public byte[] document(int id, String name) {
        return database.list(
                        byte[].class,
                        "select bytes from certification_document where certification = ? and name = ?",
                        id,
                        name)
                .get(0);
    }

    /**
     * Adds in one commit the entries that the record has beyond those already kept, and with the first of them the
     * certification itself.
     *
     * @param stored how many entries it had when it was read
     * @param files the content of the new entries' files, by SHA-256
     * @param documents what is kept of a certification that these entries close, by name
     * @return false, with nothing added, if somebody else has added an entry since
     */
    public boolean append(
            CertificationRecord record, int stored, Map<String, Path> files, Map<String, byte[]> documents) {
        return database.writeOutsideHistory(sql -> {
            if (sql.number("select max(number) from certification_entry where certification = ?", record.id())
                    != stored) {
                return false;
            }
            if (stored == 0) {
                sql.update(
                        "insert into certification (id, utility, supplier, phase) values (?, ?, ?, ?)",
                        record.id(),
                        record.utility(),
                        record.supplier(),
                        record.phase());
            }
            for (Map.Entry<String, Path> file : files.entrySet()) {
                sql.update(
                        "insert into certification_file (sha256, bytes) values (?, ?) on conflict do nothing",
                        file.getKey(),
                        Uncheck.apply(Files::readAllBytes, file.getValue()));
            }
            record.entries().stream()
                    .skip(stored)
                    .forEach(entry -> CertificationEntries.write(sql, record.id(), entry));
            documents.forEach((name, bytes) -> sql.update(
                    "insert into certification_document (certification, name, bytes) values (?, ?, ?)",
                    record.id(),
                    name,
                    bytes));
            CertificationRecord.Progress progress = record.progress();
            sql.update(
                    "insert into certification_progress (certification, entry, passed, failed, incomplete, not_started, waived, complete, rehearsal) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    record.id(),
                    record.entries().size(),
                    progress.passed(),
                    progress.failed(),
                    progress.incomplete(),
                    progress.notStarted(),
                    progress.waived(),
                    progress.complete(),
                    progress.rehearsal());
            return true;
        });
    }
}
