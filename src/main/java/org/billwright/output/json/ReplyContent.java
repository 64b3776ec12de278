package org.billwright.output.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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
