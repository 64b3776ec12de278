package org.billwright.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.facts.Verdict;

/** What the product made of one file. The replies are keyed by 997, 824 and 814. */
public record Report(boolean repeat, List<Finding> findings, List<Judged> transactions, Map<String, String> replies) {
    public Judged only() {
        assertThat(transactions).as("%s", findings).hasSize(1);
        return transactions.get(0);
    }

    public Report isClean() {
        assertThat(findings).isEmpty();
        assertThat(transactions).isNotEmpty().allSatisfy(Judged::isClean);
        return this;
    }

    /** As {@link #isClean}, except that an answer may reject something. */
    public Report isSound() {
        assertThat(findings).isEmpty();
        assertThat(transactions).isNotEmpty().allSatisfy(judged -> {
            assertThat(judged.verdict()).as("%s", judged).isEqualTo(Verdict.ACCEPTED);
            assertThat(judged.faults())
                    .as("%s", judged)
                    .allMatch(fault -> fault.check().equals("partner-reject"));
        });
        return this;
    }

    public String reply(String set) {
        assertThat(replies).containsKey(set);
        return replies.get(set);
    }
}
