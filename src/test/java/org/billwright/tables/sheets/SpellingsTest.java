package org.billwright.tables.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "2024.01.31",
                "20240131",
                "1/31/2024",
                "01/31/24",
                "31/01/2024",
                "31.1.2024",
                "31-Jan-24",
                "31JAN2024",
                "31st January 2024",
                "Jan 31, 2024",
                "Wednesday, January 31st, 2024",
                "2024-01-31T00:00:00Z",
                "2024-01-31 00:00:00.000",
                "1/31/2024 12:00:00 AM",
                "1/31/2024 0:00"
            })
    void readsADate(String text) {
        assertThat(DateCells.read(Cell.of(text), Set::of)).isEqualTo(LocalDate.of(2024, 1, 31));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/02/2024 | could be January 2 or February 1
            2023-02-29 | no day of the calendar
            13/13/2024 | no day of the calendar
            31 Foo 2024 | no day of the calendar
            45322      | day number for 2024-01-31
            Jan 2024   | is not a date
            soon       | is not a date
            """)
    void refusesADate(String text, String cause) {
        assertThatThrownBy(() -> DateCells.read(Cell.of(text), Set::of)).hasMessageContaining(cause);
    }

    @Test
    void theColumnSettlesTheOrderOfADateOnlyIfItAgreesWithItself() {
        Cell date = Cell.of("01/02/2024");

        assertThat(DateCells.read(date, () -> Set.of(ColumnFormat.MONTH_FIRST))).isEqualTo("2024-01-02");
        assertThat(DateCells.read(date, () -> Set.of(ColumnFormat.DAY_FIRST))).isEqualTo("2024-02-01");
        assertThatThrownBy(() -> DateCells.read(date, () -> Set.of(ColumnFormat.DAY_FIRST, ColumnFormat.MONTH_FIRST)))
                .hasMessageContaining("both orders");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            10000       | 10000
            10,000      | 10000
            $10,000.00  | 10000
            10 000      | 10000
            10'000.50   | 10000.5
            10.000,50   | 10000.5
            1.234.567   | 1234567
            0,085       | 0.085
            1,5         | 1.5
            .5          | 0.5
            1.234       | 1.234
            8.5E-2      | 0.085
            -$12.50     | -12.5
            ($12.50)    | -12.5
            $ (12.50)   | -12.5
            12.50-      | -12.5
            \u221212.50 | -12.5
            +3          | 3
            """)
    void readsANumber(String text, String value) {
        assertThat(NumberCells.read(Cell.of(text), Set::of).toPlainString()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ten", "1,00,0", "1.2.3", "--5", "(5", "5-6", "$", ".", "1e999", "10k", "1 2"})
    void refusesANumber(String text) {
        assertThatThrownBy(() -> NumberCells.read(Cell.of(text), Set::of)).hasMessageContaining("is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1E+99", "1E-99"})
    void refusesANumberThatCouldNotBeReadOnceStored(String text) {
        assertThat(List.of(Cell.of(text), new Cell.Numeric(text, new BigDecimal(text), Cell.Notation.PLAIN)))
                .allSatisfy(cell -> assertThatThrownBy(() -> NumberCells.read(cell, Set::of))
                        .hasMessageContaining("too many digits"));
    }

    @Test
    void theColumnSettlesWhatACommaMeans() {
        Cell number = Cell.of("1,250");

        assertThat(NumberCells.read(number, () -> Set.of(ColumnFormat.DECIMAL_COMMA)))
                .isEqualTo("1.25");
        assertThat(NumberCells.read(number, () -> Set.of(ColumnFormat.SEMICOLONS, ColumnFormat.DECIMAL_POINT)))
                .isEqualTo("1250");
        assertThatThrownBy(() -> NumberCells.read(number, () -> Set.of(ColumnFormat.SEMICOLONS)))
                .hasMessageContaining("could be 1250 or 1.25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0012345678      | 0012345678
            ="0012345678"   | 0012345678
            '0012345678     | 0012345678
            1E5             | 1E5
            B.101           | B.101
            """)
    void keepsACode(String text, String code) {
        assertThat(CodeCells.read(Cell.of(text), Set::of)).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2E+14", "1,83529E+12", "1E+15", "1.2e14", "12345678.0", "12,345,678"})
    void reportsADamagedCode(String text) {
        assertThatThrownBy(() -> CodeCells.read(Cell.of(text), Set::of))
                .hasMessageContaining("Format the column as Text");
    }
}
