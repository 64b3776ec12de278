package org.billwright.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One interchange between the parties of its first document, with a functional group for each set. The groups are
 * numbered from {@code control}, and the transactions of each from 0001.
 */
public record EdiFile(List<Document> documents, LocalDateTime sentAt, int control, boolean test) {
    private static final Map<String, String> FUNCTIONAL_IDS = Map.of(
            "814", "GE", "867", "PT", "810", "IN", "820", "RA", "248", "SU", "568", "D5", "824", "AG", "997", "FA",
            "850", "PO");
    private static final AtomicInteger CONTROLS = new AtomicInteger(1000);

    /** Sent when its latest document is, under a control number that no other file has had. */
    public static EdiFile of(Document... documents) {
        return of(List.of(documents));
    }

    public static EdiFile of(List<Document> documents) {
        LocalDateTime latest = documents.stream()
                .map(Document::sentAt)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new EdiFile(List.copyOf(documents), latest, CONTROLS.addAndGet(10), false);
    }

    public EdiFile sentAt(String time) {
        return new EdiFile(documents, LocalDateTime.parse(time), control, test);
    }

    public EdiFile control(int number) {
        return new EdiFile(documents, sentAt, number, test);
    }

    /** Sets ISA15 to T. */
    public EdiFile asTest() {
        return new EdiFile(documents, sentAt, control, true);
    }

    /** A segment a line, each ended by a tilde. */
    public String text() {
        Party from = documents.get(0).from();
        Party to = documents.get(0).to();
        List<String> lines = new ArrayList<>();
        lines.add("ISA*00*%10s*00*%10s*%s*%s*%ty%<tm%<td*%<tH%<tM*U*00401*%09d*0*%s*>"
                .formatted("", "", from.address(), to.address(), sentAt, control, test ? "T" : "P"));
        int number = control;
        for (List<Document> group : groups()) {
            lines.add("GS*%s*%s*%s*%tY%<tm%<td*%<tH%<tM*%d*X*004010"
                    .formatted(functionalId(group), from.duns(), to.duns(), sentAt, number));
            for (int i = 1; i <= group.size(); i++) {
                Document document = group.get(i - 1);
                lines.add("ST*%s*%04d".formatted(document.set(), i));
                lines.addAll(document.body());
                lines.add("SE*%d*%04d".formatted(document.body().size() + 2, i));
            }
            lines.add("GE*%d*%d".formatted(group.size(), number++));
        }
        lines.add("IEA*%d*%09d".formatted(number - control, control));
        return String.join("~\n", lines) + "~\n";
    }

    public byte[] bytes() {
        return text().getBytes(UTF_8);
    }

    public Path writeTo(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            return Files.write(file, bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The receiver's 997s an hour later, accepting everything. */
    public EdiFile acknowledgment() {
        List<Document> answers = new ArrayList<>();
        for (List<Document> group : groups()) {
            List<String> body = new ArrayList<>();
            body.add("AK1*%s*%d".formatted(functionalId(group), control + answers.size()));
            for (int i = 1; i <= group.size(); i++) {
                body.add("AK2*%s*%04d".formatted(group.get(0).set(), i));
                body.add("AK5*A");
            }
            body.add("AK9*A*%d*%<d*%<d".formatted(group.size()));
            answers.add(new Document("997", group.get(0).to(), group.get(0).from(), sentAt.plusHours(1), body));
        }
        return test ? of(answers).asTest() : of(answers);
    }

    /** The receiver's 997 for the first group, an hour later, with these segments after its AK1. */
    public Document answer(String... segments) {
        Document accepting = acknowledgment().documents().get(0);
        return accepting.without("AK2", "AK5", "AK9").plus(segments);
    }

    /** The receiver's TA1 an hour later, which rejects the interchange with this code. */
    public String rejectingTa1(String code) {
        String envelope = acknowledgment().text();
        return envelope.substring(0, envelope.indexOf("GS*"))
                + "TA1*%09d*%ty%<tm%<td*%<tH%<tM*R*%s~\n".formatted(control, sentAt, code)
                + envelope.substring(envelope.indexOf("IEA*")).replaceFirst("\\d+", "0");
    }

    private List<List<Document>> groups() {
        return List.copyOf(documents.stream()
                .collect(groupingBy(Document::set, LinkedHashMap::new, toList()))
                .values());
    }

    private static String functionalId(List<Document> group) {
        return FUNCTIONAL_IDS.get(group.get(0).set());
    }
}
