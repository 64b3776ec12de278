package org.billwright.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.billwright.publishing.RuleChangeStory;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

class RuleChangeByRestTest extends RuleChangeStory {

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Override
    protected byte[] export() {
        return server.get("/api/v1/tables/export").bytes();
    }

    @Override
    protected JsonNode check(byte[] workbook) {
        return server.post("/api/v1/tables/check", workbook).json();
    }

    @Override
    protected JsonNode impact(byte[] workbook) {
        return server.postForm("/api/v1/tables/impact?from=2026-02-01", TestServer.Part.file("draft.xlsx", workbook))
                .json();
    }

    @Override
    protected JsonNode publish(byte[] workbook) {
        return server.post("/api/v1/tables/publish?comment=Hold+large+invoices", workbook)
                .json();
    }

    @Override
    protected JsonNode restore(int version) {
        return server.post("/api/v1/rule-sets/" + version + "/restore", new byte[0])
                .json();
    }

    @Override
    protected JsonNode evaluate(byte[] file) {
        return server.post("/api/v1/evaluations", file).json();
    }
}
