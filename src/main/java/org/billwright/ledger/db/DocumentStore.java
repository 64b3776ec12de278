package org.billwright.ledger.db;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.billwright.x12.read.Transcript;
import org.jspecify.annotations.Nullable;

/** Keeps files in the database in deflated chunks, so that one commit covers them and none is ever whole in memory. */
public final class DocumentStore {
    public static final String SOURCE = "source";

    /** Each part is a block of transactions, and is numbered by the ordinal of its first. */
    public static final String TRANSCRIPT = "transcript";

    private static final int CHUNK_BYTES = 1 << 20;

    private DocumentStore() {}

    public static void write(JdbcSession sql, long seq, String name, int part, @Nullable String receiver, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            int number = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                sql.update(
                        "insert into document (evaluation_seq, name, part, chunk, receiver, bytes) values (?, ?, ?, ?, ?, ?)",
                        seq,
                        name,
                        part,
                        number++,
                        receiver,
                        deflated(chunk));
            }
        } catch (IOException e) {
            throw DatabaseFailures.of(e);
        }
    }

    public static void writeTranscript(JdbcSession sql, long seq, int firstOrdinal, byte[] block) {
        sql.update(
                "insert into document (evaluation_seq, name, part, chunk, bytes) values (?, ?, ?, 0, ?)",
                seq,
                TRANSCRIPT,
                firstOrdinal,
                block);
    }

    public static Transcript transcript(JdbcSession sql, long seq, int ordinal) {
        return transcriptBlock(
                sql, seq, ordinal, (first, block) -> Transcript.unpackAll(block).get(ordinal - first));
    }

    /** Gives the reader the block that holds this transaction, and the ordinal of the block's first. */
    public static <T> T transcriptBlock(JdbcSession sql, long seq, int ordinal, BiFunction<Integer, byte[], T> reader) {
        String query =
                "select part, bytes from document where evaluation_seq = ? and name = ? and part <= ? order by part desc limit 1";
        return sql.first(
                        query,
                        row -> reader.apply(row.integer("part"), Objects.requireNonNull(row.bytes("bytes"))),
                        seq,
                        TRANSCRIPT,
                        ordinal)
                .orElseThrow();
    }

    /** Each chunk is read on its own, so that a slow reader holds no snapshot open. */
    public static void copy(Database database, long seq, String name, int part, OutputStream out) throws IOException {
        String query = "select bytes from document where evaluation_seq = ? and name = ? and part = ? and chunk = ?";
        for (int number = 0; ; number++) {
            List<byte[]> chunk = database.list(byte[].class, query, seq, name, part, number);
            if (chunk.isEmpty()) {
                return;
            }
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunk.get(0)))) {
                in.transferTo(out);
            }
        }
    }

    private static byte[] deflated(byte[] chunk) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 8192)) {
            out.write(chunk);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }
}
