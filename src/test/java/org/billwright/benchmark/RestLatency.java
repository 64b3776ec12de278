package org.billwright.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.billwright.kit.EdiFile;

/** Posts one invoice after another. */
final class RestLatency {
    private static final int WARM_UP = 3000;
    private static final int MEASURED = 1000;

    private RestLatency() {}

    static double medianMillis(ProcessLauncher launcher, Path ledger, BillingDay day) throws IOException {
        try (BenchmarkServer server = new BenchmarkServer(launcher, "--data=" + launcher.copy(ledger))) {
            double[] millis = new double[WARM_UP + MEASURED];
            for (int i = 0; i < millis.length; i++) {
                millis[i] = post(server, EdiFile.of(day.invoice(i)).bytes());
            }
            Arrays.sort(millis, WARM_UP, millis.length);
            return millis[WARM_UP + MEASURED / 2];
        }
    }

    private static double post(BenchmarkServer server, byte[] file) {
        long start = System.nanoTime();
        String result = server.record(file);
        double millis = (System.nanoTime() - start) / 1e6;
        if (!result.matches("(?s).*\"verdict\" ?: ?\"accepted\".*")) {
            throw new IllegalStateException("A good invoice was not accepted: " + result);
        }
        return millis;
    }
}
