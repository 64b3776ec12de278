package org.billwright.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;

/** What the product made of one file. The replies are keyed by 997, 824 and 814. */
public record FileReport(
        boolean repeat, List<Finding> findings, List<TransactionAssert> transactions, Map<String, String> replies) {
    public TransactionAssert only() {
        assertThat(transactions).as("%s", findings).hasSize(1);
        return transactions.get(0);
    }

    public FileReport isClean() {
        assertThat(findings).isEmpty();
        assertThat(transactions).isNotEmpty().allSatisfy(TransactionAssert::isClean);
        return this;
    }

    /** As {@link #isClean}, except that an answer may reject something. */
    public FileReport isSound() {
        assertThat(findings).isEmpty();
        assertThat(transactions).isNotEmpty().allSatisfy(result -> {
            assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.ACCEPTED);
            assertThat(result.faults())
                    .as("%s", result)
                    .allMatch(fault -> fault.check().equals("partner-reject"));
        });
        return this;
    }

    public String reply(String set) {
        assertThat(replies).containsKey(set);
        return replies.get(set);
    }
}
