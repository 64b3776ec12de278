package org.billwright.output.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.billwright.io.TempFile;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Reply;
import org.jspecify.annotations.Nullable;

/**
 * A reply, and at most one way to get it.
 *
 * @param path where the command wrote it
 * @param url where the server has it
 * @param content for a dry run over HTTP, of which the server keeps nothing
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ReplyJson(
        String set,
        String receiver,
        @Nullable String path,
        @Nullable String url,
        @WrittenAs(String.class) @Nullable JsonSerializable content) {

    public static ReplyJson writtenTo(@Nullable Path file, Reply reply) {
        return new ReplyJson(reply.set(), reply.receiver(), file == null ? null : file.toString(), null, null);
    }

    public static ReplyJson linked(String url, Reply reply) {
        return new ReplyJson(reply.set(), reply.receiver(), null, url, null);
    }

    public static ReplyJson included(EvaluationRecord record, Reply reply) {
        return new ReplyJson(reply.set(), reply.receiver(), null, null, new ReplyContent(record, reply));
    }

    /** A reply as one JSON string, which is never whole in memory. */
    record ReplyContent(EvaluationRecord record, Reply reply) implements JsonSerializable {
        private static final int TO_THE_END = -1;

        @Override
        public void serialize(JsonGenerator json, SerializerProvider provider) throws IOException {
            try (TempFile spool = TempFile.of(out -> record.writeReply(reply, out));
                    Reader text = Files.newBufferedReader(spool.path(), charset(spool.path()))) {
                json.writeString(text, TO_THE_END);
            }
        }

        @Override
        public void serializeWithType(JsonGenerator json, SerializerProvider provider, TypeSerializer type)
                throws IOException {
            serialize(json, provider);
        }

        /** A reply is ASCII but for its delimiters, which keep the bytes that they had in the partner's file. */
        private static Charset charset(Path reply) throws IOException {
            try (Reader text = Files.newBufferedReader(reply, UTF_8)) {
                text.transferTo(Writer.nullWriter());
                return UTF_8;
            } catch (CharacterCodingException e) {
                return ISO_8859_1;
            }
        }
    }
}
