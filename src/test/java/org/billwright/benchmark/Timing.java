package org.billwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How long a process took from start to exit, and the most memory that it had resident. */
record Timing(double seconds, long peakMegabytes) {
    /** Exit status 1 is a file with rejects, which most loads are. */
    static Timing of(ProcessBuilder command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        long peak = 0;
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, residentPeak(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() > 1) {
            throw new IllegalStateException(command.command() + " ended with " + process.exitValue());
        }
        return new Timing(seconds, peak);
    }

    static Timing median(List<Timing> runs) {
        double[] seconds = runs.stream().mapToDouble(Timing::seconds).sorted().toArray();
        return new Timing(
                (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2,
                runs.stream().mapToLong(Timing::peakMegabytes).max().orElseThrow());
    }

    /** Only Linux tells; elsewhere, and once the process has gone, this is 0. */
    private static long residentPeak(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}
