package org.billwright.output.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.FrameRow;

/** A workbook to send to the partner: a summary, then a worksheet to fill in for each scenario that is not excluded. */
public final class BlankWorksheets {
    private BlankWorksheets() {}

    public static void write(ScenarioList list, OutputStream out) throws IOException {
        try (Workbook workbook = new XSSFWorkbook()) {
            FormStyles styles = FormStyles.in(workbook);
            FormSheet summary = new FormSheet(workbook, styles, "Summary", 20, 48, 15, 70);
            summary.title("Certification tests with " + list.utility().name());
            summary.fact(
                    "Plan", list.plan().name() + ", phase " + list.choices().phase());
            summary.blank("Supplier");
            list.notes().forEach(note -> summary.fact("Note", note));
            list.questions()
                    .forEach(question -> summary.fact(
                            "Open question",
                            question.question() + " It bears on "
                                    + Words.all(
                                            Stream.concat(question.scenarios().stream(), question.details().stream())
                                                    .toList())
                                    + "."));
            summary.gap();
            summary.header("Scenario", "Title", "Applies", "Why");
            for (Scenario scenario : list.scenarios()) {
                summary.row(
                        scenario.id(),
                        scenario.title(),
                        scenario.applicability().label(),
                        scenario.reason());
                if (scenario.applies()) {
                    summary.linkTo(worksheet(
                            list.utility(),
                            scenario,
                            new FormSheet(workbook, styles, scenario.id(), 14, 10, 24, 16, 60, 36, 16)));
                }
            }
            workbook.write(out);
        }
    }

    private static FormSheet worksheet(UtilityProfile utility, Scenario scenario, FormSheet sheet) {
        sheet.title(scenario.id() + ": " + scenario.title());
        sheet.fact("Utility", utility.name());
        sheet.fact("Applies", scenario.reason());
        sheet.fact("Source", scenario.row().source());
        sheet.fact("Reading", scenario.row().reading());
        sheet.fact("Bill option", scenario.billOptions());
        sheet.blank("Commodity");
        sheet.blank("Accounts");
        sheet.gap();
        sheet.header("Frame", "Sender", "Transaction", "Script", "Expected result", "Actual result", "Date completed");
        for (Frame frame : scenario.frames()) {
            FrameRow row = frame.row();
            sheet.row(
                    frame.id() + (row.part() == FrameRow.Part.LEAD_IN ? " (lead-in)" : ""),
                    row.sender().label(),
                    frame.transaction(),
                    row.script(),
                    frame.instructions());
        }
        sheet.gap();
        sheet.blank("Overall result");
        return sheet;
    }
}
