package org.billwright.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FilenameUtils;
import org.billwright.certification.grading.EvidenceFile;
import org.billwright.output.FileNames;
import org.billwright.output.ReportFormat;
import org.billwright.rules.RuleSet;
import org.billwright.rules.source.RuleFile;
import org.jspecify.annotations.Nullable;

/** A report in its three forms, whose links lead to the exchanged files beside it. */
final class ReportZip {
    private ReportZip() {}

    /** The rule set is given for a closed certification, and then goes in too. */
    static void write(
            CertificationReport report, List<EvidenceFile> evidence, @Nullable RuleSet ruleSet, OutputStream out)
            throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        Map<String, String> paths = new HashMap<>();
        for (EvidenceFile file : evidence) {
            String path = String.format(
                    Locale.ROOT,
                    "evidence/%04d-%s",
                    paths.size() + 1,
                    FileNames.safe(FilenameUtils.getName(file.name())));
            if (paths.putIfAbsent(file.sha256(), path) == null) {
                files.put(path, file.content());
            }
        }
        CertificationReport linked =
                new CertificationReport(report.grades(), report.cover().beside(paths));
        for (ReportFormat format : EnumSet.complementOf(EnumSet.of(ReportFormat.ZIP))) {
            files.put("report." + format.label(), linked.as(format, List::of));
        }
        if (ruleSet != null) {
            ruleSet.tables()
                    .csv()
                    .forEach((table, csv) -> files.put("rule-set/tables/" + table + ".csv", csv.getBytes(UTF_8)));
            for (RuleFile rules : ruleSet.rules().files()) {
                // A spreadsheet of rules is held as the DRL that it stands for.
                files.put(
                        "rule-set/rules/" + rules.name().replaceFirst("\\.xlsx$", ""),
                        rules.text().getBytes(UTF_8));
            }
        }
        files.put("SHA256SUMS", checksums(files).getBytes(UTF_8));
        try (ZipOutputStream zip = new ZipOutputStream(out, UTF_8)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(report.cover().date().atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }

    /** As sha256sum writes and checks them. */
    private static String checksums(Map<String, byte[]> files) {
        return files.entrySet().stream()
                .map(file -> DigestUtils.sha256Hex(file.getValue()) + "  " + file.getKey() + "\n")
                .collect(Collectors.joining());
    }
}
