package org.billwright.x12.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.ReaderInputStream;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.StrictSyntaxError;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/**
 * The second reader. It gives StAEDI each interchange from its ISA to its IEA, unrepaired and in its own charset. What
 * lies around it, and any transfer encoding, is the transport's and never reaches a partner's translator.
 */
final class StrictReader implements Closeable {
    /**
     * What is read strictly.
     *
     * @param groups which; null stands for a transaction without an envelope
     * @param repeatsNotices whether to report what the tolerant reader has a notice of, too
     */
    record Scope(Predicate<@Nullable FunctionalGroup> groups, boolean repeatsNotices) {}

    private final DecodedContent content;
    private final FileEncoding encoding;
    private final Scope scope;
    private @Nullable LookaheadReader text;
    private StrictErrors errors = new StrictErrors();
    private long lastStart = -1;

    StrictReader(DecodedContent content, FileEncoding encoding, Scope scope) {
        this.content = content;
        this.encoding = encoding;
        this.scope = scope;
    }

    /**
     * The transaction with its errors. One that is rejected already gets none. Ask in the order of the file.
     *
     * @param number counts the transactions of the interchange from 1
     */
    TransactionSet validate(TransactionSet transaction, int number, EnvelopePrescan.Result interchange) {
        if (!scope.groups.test(transaction.group()) || !transaction.sound()) {
            return transaction;
        }
        if (transaction.group() == null) {
            return transaction.with(List.of(new StrictSyntaxError(null, null, StrictMessages.NO_ENVELOPE)));
        }
        if (interchange.extent().start() != lastStart) {
            lastStart = interchange.extent().start();
            StrictValidation validation = new StrictValidation(interchange, encoding, scope.repeatsNotices);
            errors = Uncheck.get(() -> validation.run(bytesOf(interchange.extent())));
        }
        return transaction.with(errors.of(number, transaction));
    }

    private InputStream bytesOf(EnvelopePrescan.Extent extent) throws IOException {
        if (text == null) {
            text = new LookaheadReader(content, encoding.charset());
        }
        return ReaderInputStream.builder()
                .setReader(text.slice(extent.start(), extent.end()))
                .setCharset(encoding.charset())
                .get();
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(text);
    }
}
