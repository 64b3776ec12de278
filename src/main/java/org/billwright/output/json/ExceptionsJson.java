package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionTotal;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.tables.exceptions.ExceptionKind;
import org.jspecify.annotations.Nullable;

/**
 * The exceptions, as commands and the API give them.
 *
 * @param total how many there are, of which the items may be a page
 * @param amount the sum of the totals' amounts
 * @param estimate the sum of their estimates
 * @param offset null, like the limit, where the items are not a page
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ExceptionsJson(
        Instant asOf,
        String ruleSet,
        long total,
        BigDecimal amount,
        BigDecimal estimate,
        List<ExceptionTotal> totals,
        List<String> notes,
        @Nullable Integer offset,
        @Nullable Integer limit,
        @WrittenAs(ExceptionRow[].class) Object items) {

    /** Rows that are read from the report as they are written. */
    private record Streamed(ExceptionReport report, List<ExceptionKind> kinds, ExceptionStore.Order order, long most)
            implements JsonSerializable {
        @Override
        public void serialize(JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartArray();
            report.forEach(kinds, order, most, row -> Uncheck.run(() -> provider.defaultSerializeValue(row, json)));
            json.writeEndArray();
        }

        @Override
        public void serializeWithType(JsonGenerator json, SerializerProvider provider, TypeSerializer type)
                throws IOException {
            serialize(json, provider);
        }
    }

    /** With the first so many rows. The report must stay open until this is written. */
    public static ExceptionsJson of(
            ExceptionReport report, List<ExceptionKind> kinds, ExceptionStore.Order order, long most) {
        return of(report, kinds, null, null, new Streamed(report, kinds, order, most));
    }

    public static ExceptionsJson page(
            ExceptionReport report, List<ExceptionKind> kinds, ExceptionStore.Order order, Paging paging) {
        return of(
                report,
                kinds,
                paging.offset(),
                paging.limit(),
                report.page(kinds, order, paging.offset(), paging.limit()));
    }

    private static ExceptionsJson of(
            ExceptionReport report,
            List<ExceptionKind> kinds,
            @Nullable Integer offset,
            @Nullable Integer limit,
            Object items) {
        return new ExceptionsJson(
                report.asOf(),
                report.ruleSet(),
                report.count(kinds),
                report.amount(kinds),
                report.estimate(kinds),
                report.totals(kinds),
                report.notes(),
                offset,
                limit,
                items);
    }
}
