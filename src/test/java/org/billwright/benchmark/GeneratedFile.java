package org.billwright.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A generated file, and the verdicts that it was built to get.
 *
 * @param rejects for each fault that was put in, the account and the code, as in {@code 0012345678 SUM}
 */
record GeneratedFile(Path file, int transactions, Set<String> rejects) {
    /** Compares the CSV report of a run with what is expected. A warning is as wrong as a false reject. */
    void verify(Path report) throws IOException {
        Set<String> found = new TreeSet<>();
        BitSet ordinals = new BitSet();
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser rows = CSVParser.parse(report, UTF_8, format)) {
            for (CSVRecord row : rows) {
                String outcome = row.get("outcome");
                if (!outcome.isEmpty() && !outcome.equals("not-checked")) {
                    found.add(
                            row.get("account") + " " + (outcome.equals("reject") ? row.get("code") : row.get("check")));
                }
                if (!row.get("ordinal").isEmpty() && !row.get("verdict").equals("unchecked")) {
                    ordinals.set(Integer.parseInt(row.get("ordinal")));
                }
            }
        }
        if (ordinals.cardinality() != transactions || !found.equals(rejects)) {
            throw new IllegalStateException("%s: %d of %d transactions judged; missed %s; unexpected %s"
                    .formatted(
                            file.getFileName(),
                            ordinals.cardinality(),
                            transactions,
                            someOnlyIn(rejects, found),
                            someOnlyIn(found, rejects)));
        }
    }

    private static List<String> someOnlyIn(Set<String> these, Set<String> those) {
        return these.stream().filter(each -> !those.contains(each)).limit(5).toList();
    }
}
