package org.billwright.acceptance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.billwright.facts.Outcome;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Guide;
import org.billwright.kit.Product;
import org.billwright.kit.TransactionAssert;

/** One transaction in one situation, and what one check must make of it. No other check may object. */
final class Case {
    private static final Pattern OPERATORS_WORDS = Pattern.compile("\\.csv|--\\w|\\btable\\b|billwright|[a-z]_[a-z]");

    private final String check;
    private final Guide guide;
    private final String title;
    private final Situation situation;
    private final Document subject;
    private final List<Consumer<TransactionAssert>> expectations = new ArrayList<>();
    private Outcome outcome;
    private Integer control;

    Case(String check, Guide guide, String title, Situation situation, Document subject) {
        this.check = check;
        this.guide = guide;
        this.title = title;
        this.situation = situation;
        this.subject = subject;
    }

    /** Sends the subject under this ISA13. */
    Case numbered(int isa13) {
        control = isa13;
        return this;
    }

    /** A near miss: the check runs and finds nothing. */
    void passes() {
        expect(null, result -> result.isClean().hasChecked(check));
    }

    void isNotChecked() {
        expect(Outcome.NOT_CHECKED, result -> result.isClean().hasNotChecked(check));
    }

    /** As {@link #passes}, for an answer that rejects something. */
    void passesAsAReject() {
        expect(null, result -> result.warns("partner-reject").hasChecked(check));
    }

    Case rejects(String code) {
        return expect(Outcome.REJECT, result -> result.isRejected(check, code));
    }

    Case rejectsLine(String code, String account) {
        return expect(Outcome.REJECT, result -> result.hasRejectedLine(check, code, account));
    }

    Case holds(String code) {
        return expect(Outcome.HOLD, result -> result.isHeld(check, code));
    }

    Case warns() {
        return expect(Outcome.WARN, result -> result.warns(check));
    }

    Case warnsInNewYorkAndElseRejects(String code) {
        return guide == Guide.NY ? warns() : rejects(code);
    }

    Case at(String segment) {
        int position = subject.position(segment);
        return expect(
                outcome,
                result -> assertThat(result.fault().segment()).as("%s", result).isEqualTo(position));
    }

    Case at(String segment, String element) {
        return at(segment)
                .expect(
                        outcome,
                        result -> assertThat(result.fault().element())
                                .as("%s", result)
                                .isEqualTo(element));
    }

    /** The values that the message must give. */
    void saying(String... values) {
        expect(outcome, result -> assertThat(result.fault().message()).contains(values));
    }

    /** Sessions are pooled, so the subject is also judged in a new one, and there a second time. */
    void run() {
        assertThat(expectations).as("expectations").isNotEmpty();
        try (Product product = Product.open()) {
            situation.setUp().accept(product);
            EdiFile file =
                    control == null ? EdiFile.of(subject) : EdiFile.of(subject).control(control);
            TransactionAssert used = product.abandon(file);
            expectations.forEach(expectation -> expectation.accept(used));
            assertThat(used.findings())
                    .as("what a partner may be told")
                    .noneMatch(found -> OPERATORS_WORDS.matcher(found.message()).find());
            assertThat(product.withNewSessions().abandon(file))
                    .as("in a new session")
                    .isEqualTo(used);
            assertThat(product.receive(file).only()).as("straight after itself").isEqualTo(used);
        }
    }

    /** Whether the case expects this outcome of the check in this market. A near miss expects null. */
    boolean expects(String name, Guide in, Outcome expected) {
        return check.equals(name) && guide == in && outcome == expected;
    }

    @Override
    public String toString() {
        return "%s %s: %s".formatted(guide, check, title);
    }

    private Case expect(Outcome expected, Consumer<TransactionAssert> expectation) {
        outcome = expected;
        expectations.add(expectation);
        return this;
    }
}
