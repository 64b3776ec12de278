package org.billwright.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.junit.jupiter.api.Test;

/** An analyst changes two rules, from export to restore. The command line, the API and the console each supply the steps. */
public abstract class RuleChangeStory {
    private static final Customer BAKERY = Customer.newYork().rateReady();
    private static final Customer ELSEWHERE = Customer.pennsylvania().rateReady();
    private static final Customer MILL = BAKERY.numbered("0012340001");
    private static final Customer AT_THE_LIMIT = BAKERY.numbered("0012340002");

    protected abstract byte[] export() throws IOException;

    protected abstract JsonNode check(byte[] workbook) throws IOException;

    protected abstract JsonNode impact(byte[] workbook) throws IOException;

    protected abstract JsonNode publish(byte[] workbook) throws IOException;

    protected abstract JsonNode restore(int version);

    protected abstract JsonNode evaluate(byte[] file);

    @Test
    void anAnalystChangesTwoRulesAndTakesThemBack() throws IOException {
        JsonNode past = evaluate(invoices(Cycle.JANUARY));
        assertThat(past.findValuesAsText("verdict"))
                .containsExactly("accepted", "rejected", "rejected", "accepted", "accepted");

        byte[] draft = edit(export());
        assertThat(check(draft).at("/difference/rows").findValuesAsText("table"))
                .containsExactly("acceptance", "staff-rules");

        JsonNode impact = impact(draft);
        assertThat(impact.get("transactions"))
                .map(change -> texts(change, "account", "before", "after"))
                .containsExactly("0012340003 rejected accepted", "0012340001 accepted held");
        assertThat(impact.get("byCheck"))
                .map(count -> texts(count, "check", "utility", "transactions", "dollars"))
                .containsExactly("invoice-total example-ny 1 105.5", "over-ten-thousand example-ny 1 10000.01");
        assertThat(texts(impact, "judged", "changed", "dollars")).isEqualTo("5 2 10105.51");

        JsonNode version = publish(draft);
        JsonNode underIt = evaluate(invoices(Cycle.FEBRUARY));
        assertThat(underIt.findValuesAsText("verdict"))
                .containsExactly("accepted", "accepted", "rejected", "held", "accepted");
        assertThat(underIt.get("ruleSet")).isEqualTo(version.get("ruleSet")).isNotEqualTo(past.get("ruleSet"));

        assertThat(texts(restore(0), "version", "restoredFrom")).isEqualTo("2 0");
        assertThat(evaluate(invoices(Cycle.MARCH)).findValuesAsText("verdict"))
                .isEqualTo(past.findValuesAsText("verdict"));
    }

    /** A sound one, one that does not add up in each state, one a cent over $10,000, and one of exactly that. */
    private static byte[] invoices(Cycle cycle) {
        return EdiFile.of(
                        Invoices.original(BAKERY, cycle),
                        Invoices.original(BAKERY.numbered("0012340003"), cycle).with("TDS", "TDS*10550"),
                        Invoices.original(ELSEWHERE, cycle).with("TDS", "TDS*10550"),
                        Invoices.plusCharge(MILL, Invoices.original(MILL, cycle), "BAS001", "9896.01"),
                        Invoices.plusCharge(AT_THE_LIMIT, Invoices.original(AT_THE_LIMIT, cycle), "BAS001", "9896.00"))
                .bytes();
    }

    private static byte[] edit(byte[] exported) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(exported))) {
            add(
                    workbook.getSheet("acceptance"),
                    Map.of("check", "invoice-total", "utility", "example-ny", "outcome", "Warn"));
            add(
                    workbook.getSheet("staff-rules"),
                    Map.of(
                            "check",
                            "over-ten-thousand",
                            "test",
                            "limit",
                            "value",
                            "invoice-total",
                            "max",
                            "$10,000",
                            "outcome",
                            "hold"));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        }
    }

    private static void add(Sheet sheet, Map<String, String> cells) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        sheet.getRow(0)
                .forEach(header ->
                        row.createCell(header.getColumnIndex()).setCellValue(cells.get(header.getStringCellValue())));
    }

    private static String texts(JsonNode node, String... fields) {
        return Arrays.stream(fields).map(field -> node.get(field).asText()).collect(Collectors.joining(" "));
    }
}
