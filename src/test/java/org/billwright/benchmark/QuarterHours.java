package org.billwright.benchmark;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Usages;

/** A Pennsylvania interval 867 with a reading for each quarter of an hour in January. */
final class QuarterHours {
    private static final int COUNT = 31 * 96;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd*HHmm");

    private QuarterHours() {}

    /** The summary is {@code excess} kWh more than the intervals. */
    static Document usage(Customer customer, SplittableRandom random, int excess) {
        long[] hundredths = random.longs(COUNT, 100, 5000).toArray();
        long sum = Arrays.stream(hundredths).sum();
        hundredths[0] -= sum % 100;
        Document hourly = Usages.interval(customer, Cycle.JANUARY.using((int) (sum / 100) + excess));
        List<String> body = new ArrayList<>(hourly.body().subList(0, hourly.position("REF*MT") - 2));
        body.add("REF*MT*KH015");
        LocalDateTime end = Cycle.JANUARY.start().atStartOfDay();
        for (long quantity : hundredths) {
            end = end.plusMinutes(15);
            body.add("QTY*QD*" + BigDecimal.valueOf(quantity, 2) + "*KH");
            // The guide writes midnight as 2359 of the day that ends.
            LocalDateTime stamp = end.toLocalTime().equals(LocalTime.MIDNIGHT) ? end.minusMinutes(1) : end;
            body.add("DTM*582*" + STAMP.format(stamp) + "*ES");
        }
        return new Document(hourly.set(), hourly.from(), hourly.to(), hourly.sentAt(), body);
    }
}
