package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.billwright.certification.journal.AddedFiles;
import org.billwright.certification.journal.Certification;
import org.jspecify.annotations.Nullable;

/**
 * A kept certification as the API and {@code --format json} give it: what {@code certify} prints, and its summary.
 *
 * @param intake present when files have just been given
 */
public record CertificationJson(
        @JsonUnwrapped @JsonIgnoreProperties({"utility", "supplier", "phase", "progress"})
        CertificationSummaryJson summary,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable IntakeJson intake,
        @JsonUnwrapped GradesJson grades) {
    /** The files by name, and a message for each that was not taken. */
    public record IntakeJson(List<String> added, List<String> repeats, List<String> unreadable) {
        public static IntakeJson of(AddedFiles addedFiles) {
            return new IntakeJson(addedFiles.added(), addedFiles.repeats(), addedFiles.unreadable());
        }
    }

    public static CertificationJson of(Certification certification, @Nullable AddedFiles addedFiles) {
        return new CertificationJson(
                CertificationSummaryJson.of(certification.record()),
                addedFiles == null ? null : IntakeJson.of(addedFiles),
                GradesJson.of(certification.grades()));
    }
}
