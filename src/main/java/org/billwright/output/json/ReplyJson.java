package org.billwright.output.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonSerializable;
import java.nio.file.Path;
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
}
