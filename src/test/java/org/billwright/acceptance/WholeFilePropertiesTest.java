package org.billwright.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Verdict;
import org.billwright.io.TempFile;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.TransactionAssert;
import org.billwright.kit.Usages;
import org.billwright.x12.FuzzSettings;

/** From bytes to verdicts and replies, over a month in which one of everything goes wrong. */
@AddLifecycleHook(FuzzSettings.class)
class WholeFilePropertiesTest {
    private static final String DEFAULT_MARKS = "*>~";

    /** Stand for the usual delimiters as data, in a file that has other ones. */
    private static final String MARKS_AS_DATA = "\u2460\u2461\u2462";

    private static final Map<Guide, List<String>> VERDICTS = new EnumMap<>(Guide.class);

    /** Gives an element another value; without one, drops the segment or, for the first element, repeats it. */
    record Edit(int document, int segment, int element, String value) {
        void applyTo(List<Document> documents) {
            Document old = documents.get(document % documents.size());
            List<String> body = new ArrayList<>(old.body());
            int at = segment % body.size();
            String[] elements = body.get(at).split("\\*", -1);
            if (value != null) {
                elements[1 + element % (elements.length - 1)] = value;
                body.set(at, String.join("*", elements));
            } else if (element % 2 == 0) {
                body.add(at, body.get(at));
            } else {
                body.remove(at);
            }
            documents.set(
                    document % documents.size(), new Document(old.set(), old.from(), old.to(), old.sentAt(), body));
        }
    }

    @Property(tries = 20)
    void verdictsDoNotDependOnDelimitersEncodingOrWrapping(
            @ForAll Guide guide,
            @ForAll("delimiters") String marks,
            @ForAll("charsets") String charset,
            @ForAll @IntRange(min = 1, max = 200) int column,
            @ForAll boolean crlf)
            throws IOException {
        String plain = text(month(guide));
        String wrapped = StringUtils.replaceChars(plain.replace("\n", ""), DEFAULT_MARKS, marks)
                .replaceAll("(?s)(.{" + column + "})", crlf ? "$1\r\n" : "$1\n");
        if (!VERDICTS.containsKey(guide)) {
            VERDICTS.put(guide, verdicts(judge(plain.getBytes(UTF_8))));
        }

        FileReport report = judge(wrapped.getBytes(Charset.forName(charset)));

        assertThat(verdicts(report)).isEqualTo(VERDICTS.get(guide)).anyMatch(verdict -> verdict.contains("SUM"));
    }

    @Property(tries = 30)
    void whateverATransactionSaysItIsAccountedForAndItsRepliesPassOurChecks(
            @ForAll Guide guide, @ForAll("edits") List<Edit> edits, @ForAll("printableDelimiters") String marks)
            throws IOException {
        List<Document> documents = month(guide);
        edits.forEach(edit -> edit.applyTo(documents));
        String asData = marks.equals(DEFAULT_MARKS) ? "   " : DEFAULT_MARKS;

        FileReport report =
                judge(StringUtils.replaceChars(text(documents), DEFAULT_MARKS + MARKS_AS_DATA, marks + asData)
                        .getBytes(UTF_8));

        assertThat(report.transactions()).hasSameSizeAs(documents);
        assertThat(report.replies()).containsKey("997");
        for (String reply : report.replies().values()) {
            FileReport ofReply = judge(reply.getBytes(UTF_8));
            assertThat(ReceivedReply.staediErrors(reply)).as(reply).isEmpty();
            assertThat(ofReply.findings()).as(reply).isEmpty();
            assertThat(ofReply.transactions())
                    .as(reply)
                    .isNotEmpty()
                    .allSatisfy(result ->
                            assertThat(result.verdict()).as("%s", result).isIn(Verdict.ACCEPTED, Verdict.UNCHECKED));
        }
    }

    @Provide
    Arbitrary<String> delimiters() {
        return Arbitraries.of("*~>|^!:\\@#$%&+=_`\"\u0003\u001c\u001d\u001e\u001f§…".split(""))
                .list()
                .ofSize(3)
                .uniqueElements()
                .map(marks -> String.join("", marks));
    }

    /** Our own messages have colons and brackets in them. */
    @Provide
    Arbitrary<String> printableDelimiters() {
        return Arbitraries.of(DEFAULT_MARKS, "|^!", ":\\)", "\u001d\u001f\u001c");
    }

    @Provide
    Arbitrary<String> charsets() {
        return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        Arbitrary<Integer> index =
                Arbitraries.of(IntStream.range(0, 120).boxed().toList());
        Arbitrary<String> values = Arbitraries.of(
                "",
                " ",
                "0",
                "-1",
                ".5",
                "01",
                "17",
                "99999999999999",
                "0.00000001",
                "00010101",
                "99991231",
                "20260229",
                "ZZ",
                "X".repeat(30),
                "X".repeat(60),
                "9".repeat(80),
                "漢字",
                "ßæœ…".repeat(7),
                "é",
                "=1+1",
                "<b>&amp;",
                "' or 1=1--",
                "%s%n{0}${key}",
                "A" + MARKS_AS_DATA + "B",
                MARKS_AS_DATA,
                "\u2462SE\u24602\u24600001\u2462",
                "A\u0000B",
                "A\tB",
                "\u202e");
        return Combinators.combine(index, index, index, values.injectNull(0.2))
                .as(Edit::new)
                .list()
                .ofMinSize(4)
                .ofMaxSize(12);
    }

    private static List<Document> month(Guide guide) {
        Customer customer = Customer.in(guide).named("CAFÉ PEÑA");
        Document usage = Usages.monthly(customer, Cycle.JANUARY);
        Document invoice = Invoices.original(customer, Cycle.JANUARY);
        Document remittance = Remittances.paying(customer, Cycle.JANUARY);
        List<Document> month = new ArrayList<>(Enrollments.enrolled(customer));
        month.addAll(List.of(
                Enrollments.request(customer.numbered("0000000002")).without("REF*12"),
                usage,
                usage,
                invoice.with("TDS", 1, "1"),
                invoice.with("BIG", 1, "20260231"),
                invoice,
                invoice,
                remittance.with("BPR", 2, "0.01"),
                remittance,
                remittance.withId("ANOTHER")));
        return month;
    }

    private static String text(List<Document> documents) {
        return IntStream.range(0, documents.size())
                .mapToObj(i -> EdiFile.of(documents.get(i)).control(i + 1).text())
                .collect(Collectors.joining());
    }

    private static FileReport judge(byte[] bytes) throws IOException {
        try (Product product = Product.open();
                TempFile file = TempFile.create()) {
            return product.receive(Files.write(file.path(), bytes));
        }
    }

    private static List<String> verdicts(FileReport report) {
        return report.transactions().stream()
                .map(result -> result.verdict() + " " + result.result().account() + " "
                        + result.result().amount() + " "
                        + result.findings().stream()
                                .map(finding -> TransactionAssert.summary(finding) + " at " + finding.segment())
                                .toList())
                .toList();
    }
}
