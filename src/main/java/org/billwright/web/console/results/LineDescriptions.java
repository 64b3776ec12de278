package org.billwright.web.console.results;

import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Advice;
import org.billwright.facts.Advisement;
import org.billwright.facts.Item;
import org.billwright.facts.Line;
import org.billwright.facts.Purpose;
import org.billwright.facts.Remittance;
import org.billwright.output.Formats;

/** What a line of an 814, 820, 568 or 824 says. */
final class LineDescriptions {

    private LineDescriptions() {}

    static String what(Line line) {
        Item item = line.item();
        if (line instanceof AccountAction.Request) {
            return Formats.title(item.kind())
                    + (item.purpose() == Purpose.REQUEST
                            ? ""
                            : ": " + item.purpose().words());
        } else if (line instanceof Advice.Answer answer) {
            return TransactionLabels.code("OTI", 1, answer.loop().head().qualifier())
                    + (answer.originalSet() == null ? "" : ": " + answer.originalSet());
        }
        return Formats.title(
                line instanceof Advisement.Amount && item.purpose() == Purpose.ORIGINAL ? item.kind() : item.purpose());
    }

    static String details(Line line) {
        Item item = line.item();
        List<String> details = new ArrayList<>();
        if (line instanceof AccountAction.Request request) {
            details.add(Formats.title(item.commodity()));
            details.add(Formats.title(item.billOption()));
            details.add(request.date() == null ? "" : "Effective " + Formats.date(request.date()));
            request.changes().forEach(change -> details.add("Changes " + change));
            request.rejectReasons().forEach(code -> details.add(reason(code)));
        } else if (line instanceof Advice.Answer answer) {
            answer.codes().forEach(code -> details.add(reason(code)));
            details.add(answer.codes().isEmpty() ? "" : answer.resend() ? "To be sent again" : "Not to be sent again");
        } else if (line instanceof Remittance.Payment payment) {
            details.add(
                    payment.discount() == null
                            ? ""
                            : "Gross " + Formats.money(item.gross()) + ", discount "
                                    + Formats.money(payment.discount()));
            details.add(TransactionLabels.code("RMR", 7, payment.reason()));
            payment.loop().all("ADX").forEach(adx -> details.add("Adjustment " + Formats.money(adx.decimal(1))));
        } else if (line instanceof Advisement.Amount amount) {
            details.add(Formats.date(item.date()));
            details.add(TransactionLabels.code("RMR", 7, amount.reason()));
        }
        details.removeIf(String::isEmpty);
        return String.join(" · ", details);
    }

    private static String reason(String code) {
        String meaning = TransactionLabels.reason(code);
        return meaning == null ? code : code + ", " + meaning;
    }
}
