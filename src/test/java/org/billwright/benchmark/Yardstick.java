package org.billwright.benchmark;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

/** StAEDI doing nothing but reading a file, with its default settings and no transaction schema. */
final class Yardstick {
    private Yardstick() {}

    public static void main(String[] args) throws IOException, EDIStreamException {
        Logger.getLogger("").setLevel(Level.WARNING);
        long transactions = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(args[0])));
                EDIStreamReader reader = EDIInputFactory.newFactory().createEDIStreamReader(in)) {
            while (reader.hasNext()) {
                if (reader.next() == EDIStreamEvent.START_TRANSACTION) {
                    transactions++;
                }
            }
        }
        System.out.println(transactions);
    }
}
