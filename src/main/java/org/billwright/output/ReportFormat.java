package org.billwright.output;

import org.apache.commons.io.FilenameUtils;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;

/** The forms of a report. The label is the file's extension. */
public enum ReportFormat implements Labelled {
    PDF("application/pdf"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    HTML("text/html; charset=utf-8"),
    /** The other three, with the files that they cite. */
    ZIP("application/zip");

    private final String mediaType;

    ReportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Refuses a name with any other extension. */
    public static ReportFormat ofFile(String name) {
        String extension = FilenameUtils.getExtension(name);
        return Labelled.find(ReportFormat.class, extension.equalsIgnoreCase("htm") ? HTML.label() : extension)
                .orElseThrow(() -> BillwrightException.invalid(
                        "The name of a report chooses its form, so it must end in .pdf, .xlsx, .html or .zip: "
                                + name));
    }

    public String mediaType() {
        return mediaType;
    }
}
