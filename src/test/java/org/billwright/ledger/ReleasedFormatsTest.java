package org.billwright.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.billwright.kit.Customer;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.ledger.admin.Backup;
import org.billwright.ledger.admin.LedgerCopier;
import org.billwright.ledger.db.DataFolder;
import org.billwright.ledger.db.Migrations;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.web.ApiClient;
import org.billwright.web.SampleLedger;
import org.billwright.web.SampleReadings;
import org.billwright.web.TestServer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A ledger of each format is kept, with what the API said of it then. Every later release must open it and agree. */
class ReleasedFormatsTest {
    private static final Path KEPT = Path.of("src/test/resources/ledgers");
    private static final String KEEP = "billwright.test.keepFormat";

    /** Worded or worked out when they are read, and so free to change. */
    private static final Pattern NOT_STORED = Pattern.compile(".*(rule-sets.*\\.ruleSet|journal.*\\.text)");

    @BeforeAll
    static void keepALedgerOfThisFormatIfAsked(@TempDir Path data, @TempDir Path backup) throws IOException {
        if (!Boolean.getBoolean(KEEP)) {
            return;
        }
        Path folder = Files.createDirectories(folder(Migrations.latest()));
        try (TestServer server = TestServer.in(data)) {
            ApiClient client = new ApiClient(server, SampleLedger.fill(server).token());
            SampleReadings.records(client);
            ObjectNode said = JsonNodeFactory.instance.objectNode().put("token", client.token());
            client.calls().forEach(call -> said.withObjectProperty("answers").set(call.path(), body(call.answer())));
            Files.writeString(folder.resolve("answers.json"), said.toPrettyString() + "\n");
            Backup.write(server.services().ledger(), backup);
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("ledger.db.gz")))) {
            Files.copy(backup.resolve(DataFolder.LEDGER), out);
        }
    }

    static IntStream formats() {
        return IntStream.rangeClosed(1, Migrations.latest());
    }

    static List<Arguments> formatsOnBothDatabases() {
        return formats()
                .boxed()
                .flatMap(format -> Arrays.stream(TestStore.Kind.values()).map(kind -> Arguments.of(format, kind)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void itIsBroughtToTheTablesOfANewLedger(int format, @TempDir Path old, @TempDir Path fresh) throws IOException {
        try (Ledger upgraded = open(format, old);
                Ledger created = Ledger.open(fresh)) {
            assertThat(definitions(upgraded))
                    .as("A released script must not change. Before its release, run this test with -D%s=true", KEEP)
                    .containsExactlyElementsOf(definitions(created));
        }
    }

    @ParameterizedTest
    @MethodSource("formatsOnBothDatabases")
    void itSaysWhatItSaidThenAndItsHistoryStillCounts(int format, TestStore.Kind kind, @TempDir Path old)
            throws IOException {
        JsonNode said = TestServer.parse(Files.readString(folder(format).resolve("answers.json")));
        try (TestStore store = new TestStore(kind);
                Ledger upgraded = open(format, old)) {
            LedgerCopier.copy(upgraded, store.ledger());
            try (TestServer server = TestServer.on(store.ledger())) {
                ApiClient client = new ApiClient(server, said.get("token").asText());

                said.get("answers").forEachEntry((path, then) -> assertHolds(body(client.fetch(path)), then, path));
                assertThat(client.calls()).isNotEmpty();

                String again = EdiFile.of(Invoices.original(SampleLedger.PAID, JANUARY))
                        .control(900_000)
                        .text();
                assertThat(client.post("/evaluations", again).findValuesAsText("check"))
                        .contains("duplicate");
            }
        }
    }

    @Test
    void anUpgradeFromFormat1KeepsAShortSuffixsHistoryAndPassesOverItsGroupNumbers(@TempDir Path old)
            throws IOException {
        unpack(1, old);
        try (Handle format1 = Jdbi.open("jdbc:sqlite:" + old.resolve(DataFolder.LEDGER))) {
            format1.execute("update entry set supplier = supplier || 'AB'");
            format1.execute("delete from control_number");
            format1.execute("update functional_group set control = '1000001' where gs_sender = '990000011'");
        }
        Customer suffixed = SampleLedger.PAID.servedBy(Party.SUPPLIER.withSuffix("AB"));

        try (Ledger upgraded = Ledger.open(old)) {
            EvaluationRecord resent = LedgerFeeder.record(upgraded, Invoices.original(suffixed, JANUARY));

            assertThat(LedgerFeeder.verdicts(resent)).containsExactly("rejected ABN");
            assertThat(LedgerFeeder.controlNumbers(resent)).containsExactlyInAnyOrder(1_000_002L, 1_000_003L);
        }
    }

    /** An answer may gain members. */
    private static void assertHolds(JsonNode now, JsonNode then, String place) {
        if (NOT_STORED.matcher(place).matches()) {
            return;
        }
        if (then.isObject()) {
            then.forEachEntry((name, member) -> assertHolds(now.path(name), member, place + "." + name));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.path(i), then.get(i), place + "." + i));
        } else if (then.isNumber() && now.isNumber()) {
            assertThat(now.decimalValue()).as(place).isEqualByComparingTo(then.decimalValue());
        } else {
            assertThat((Object) now).as(place).isEqualTo(then);
        }
    }

    private static JsonNode body(TestServer.Answer answer) {
        boolean json = answer.headers().firstValue("Content-Type").orElseThrow().startsWith("application/json");
        return json ? answer.json() : TextNode.valueOf(new String(answer.bytes(), UTF_8));
    }

    private static List<String> definitions(Ledger ledger) {
        return ledger
                .database()
                .list(
                        String.class,
                        "select sql from sqlite_master where sql is not null and tbl_name <> ? and name not like 'sqlite%' order by name",
                        Migrations.HISTORY_TABLE)
                .stream()
                .map(sql -> sql.replaceAll("(--.*|\\s)+", " "))
                .toList();
    }

    private static Ledger open(int format, Path data) throws IOException {
        unpack(format, data);
        return Ledger.open(data);
    }

    private static void unpack(int format, Path data) throws IOException {
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(folder(format).resolve("ledger.db.gz")))) {
            Files.copy(in, data.resolve(DataFolder.LEDGER));
        }
    }

    private static Path folder(int format) {
        return KEPT.resolve("format-" + format);
    }
}
