package org.billwright.books;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;

/** Gathers what the parties send into files, leaving out what was sent before the ledger began. */
final class MarketTraffic {
    private record Envelope(Party from, Party to, LocalDateTime at, String set) {}

    private final LocalDate ledgerStart;
    private final Map<Envelope, List<Document>> documents = new LinkedHashMap<>();
    private final Map<Envelope, List<Remittances.Line>> lines = new LinkedHashMap<>();
    private final List<EdiFile> files = new ArrayList<>();
    private final List<Document> faulty = new ArrayList<>();

    MarketTraffic(LocalDate ledgerStart) {
        this.ledgerStart = ledgerStart;
    }

    /** Returns whether the ledger gets it. */
    boolean send(Document document) {
        if (reaches(document.sentAt())) {
            documents
                    .computeIfAbsent(
                            new Envelope(document.from(), document.to(), document.sentAt(), document.set()),
                            first -> new ArrayList<>())
                    .add(document);
        }
        return reaches(document.sentAt());
    }

    void sendFaulty(Document document) {
        faulty.add(document);
        send(document);
    }

    /** In a file of its own, which the receiver's 997 rejects. */
    void sendToBeRefused(Document document) {
        EdiFile file = EdiFile.of(document);
        if (reaches(document.sentAt())) {
            files.add(file);
            files.add(EdiFile.of(file.answer("AK2*" + document.set() + "*0001", "AK5*R*5", "AK9*R*1*1*0")));
        }
    }

    /** A day's lines between two parties go in one 820. Returns whether the ledger gets it. */
    boolean remit(Remittances.Line line, LocalDate day) {
        Customer customer = line.customer();
        if (reaches(day.atStartOfDay())) {
            lines.computeIfAbsent(
                            new Envelope(customer.utility(), customer.supplier(), day.atTime(15, 0), "820"),
                            first -> new ArrayList<>())
                    .add(new Remittances.Line(customer, day, line.amount(), line.segments()));
        }
        return reaches(day.atStartOfDay());
    }

    List<Document> faulty() {
        return faulty;
    }

    /** In the order of sending. */
    List<EdiFile> files() {
        List<EdiFile> all = new ArrayList<>(files);
        documents.values().forEach(same -> all.add(EdiFile.of(same)));
        lines.forEach((envelope, same) -> all.add(
                EdiFile.of(Remittances.of(same.toArray(Remittances.Line[]::new)).sentAt(envelope.at))));
        all.sort(Comparator.comparing((EdiFile file) -> file.sentAt())
                .thenComparing(file -> List.of("814", "867", "810")
                        .indexOf(file.documents().get(0).set())));
        return all;
    }

    private boolean reaches(LocalDateTime sentAt) {
        return !sentAt.toLocalDate().isBefore(ledgerStart);
    }
}
