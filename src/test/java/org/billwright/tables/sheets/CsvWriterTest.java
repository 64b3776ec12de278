package org.billwright.tables.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.billwright.facts.BillOption;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void textThatWouldRunAsAFormulaDoesNot() {
        assertThat(csv("=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "a;=1"))
                .isEqualTo("'=1+1,'+A1,'-A1,'@SUM(A1),\"'\t=1\",\"a;=1\"\n");
    }

    @Test
    void aNegativeAmountStaysANumber() {
        assertThat(csv(new BigDecimal("-12.50"), "-3")).isEqualTo("-12.50,-3\n");
    }

    @Test
    void valuesAreWrittenInTheTablesSpelling() {
        assertThat(csv(null, true, BillOption.RATE_READY, List.of("a", "b"), "say \"so\""))
                .isEqualTo(",yes,rate-ready,\"a, b\",\"say \"\"so\"\"\"\n");
    }

    @Property(tries = 500, seed = "1")
    void whatIsWrittenReadsBack(
            @ForAll @Chars({'a', '1', '=', '-', '\'', '"', ',', ';', '\n', ' ', '\u00e9'}) @StringLength(max = 6)
                    String typed) {
        Cell cell = Cell.of(typed);
        byte[] file = csv("first", cell.text(), "last").getBytes(UTF_8);

        try (Stream<SheetRow> lines = CsvSheet.standard("test.csv", () -> new ByteArrayInputStream(file))
                .lines()) {
            assertThat(lines).containsExactly(new SheetRow(1, List.of(Cell.of("first"), cell, Cell.of("last"))));
        }
    }

    private static String csv(Object... cells) {
        StringBuilder out = new StringBuilder();
        new CsvWriter(out).row(cells);
        return out.toString();
    }
}
