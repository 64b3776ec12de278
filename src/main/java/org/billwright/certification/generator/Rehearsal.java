package org.billwright.certification.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.billwright.certification.scenarios.ScenarioList;

/**
 * The exchanges that rehearse a utility's scenarios, in the plan's order.
 *
 * @param utility its DUNS
 * @param supplier its DUNS
 * @param notes what was left out or assumed, for a person
 */
public record Rehearsal(
        ScenarioList list, String utility, String supplier, List<ScenarioFiles> scenarios, List<String> notes) {

    public int fileCount() {
        return scenarios.stream()
                .mapToInt(scenarioFiles -> scenarioFiles.files().size())
                .sum();
    }

    /** A name for the {@link #zip}. */
    public String zipName() {
        return "rehearsal-" + list.utility().id().replaceAll("[^\\w.-]", "-") + "-phase-"
                + list.choices().phase() + ".zip";
    }

    /** The same folders and files as {@link RehearsalFolder} writes, each dated when it is sent. */
    public byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            for (ScenarioFiles scenarioFiles : scenarios) {
                for (RehearsalFile file : scenarioFiles.files()) {
                    ZipEntry entry = new ZipEntry(scenarioFiles.path(file));
                    entry.setTimeLocal(file.sentAt());
                    zip.putNextEntry(entry);
                    zip.write(file.text().getBytes(UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }
}
