package org.billwright.output.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.facts.Outcome;
import org.billwright.output.Formats;
import org.billwright.output.json.FindingJson;
import org.billwright.output.json.RemedyJson;
import org.jspecify.annotations.Nullable;

/** Groups the not-checked findings that say the same thing, since a new ledger gives them for nearly every account. */
final class NotCheckedSummary {
    /** Findings whose messages differ only in numbers and ids. */
    static final class FindingGroup {
        private static final int ACCOUNTS_SHOWN = 5;

        private final FindingJson first;
        private final Set<String> accounts = new LinkedHashSet<>();
        private boolean moreAccounts;
        private boolean messagesDiffer;
        private long count;

        private FindingGroup(FindingJson first) {
            this.first = first;
        }

        String heading() {
            return first.check()
                    + (count == 1 ? "" : ", " + Formats.count(count, "time"))
                    + (accounts.isEmpty()
                            ? ""
                            : (accounts.size() == 1 ? ", account " : ", accounts ") + String.join(", ", accounts))
                    + (moreAccounts ? " and others" : "");
        }

        List<String> lines() {
            return List.of((messagesDiffer ? "The first: " : "") + first.message());
        }

        @Nullable
        RemedyJson remedy() {
            return first.remedy();
        }

        private void add(FindingJson finding) {
            count++;
            messagesDiffer |= !finding.message().equals(first.message());
            String account = finding.account();
            if (account != null && accounts.size() < ACCOUNTS_SHOWN) {
                accounts.add(account);
            }
            moreAccounts |= account != null && !accounts.contains(account);
        }
    }

    private record GroupKey(String check, String gist) {}

    /** Past this many, findings are grouped by their check alone. */
    private static final int MAX_GROUPS = 25;

    private final Map<GroupKey, FindingGroup> groups = new LinkedHashMap<>();

    void add(List<FindingJson> findings) {
        for (FindingJson finding : findings) {
            if (finding.outcome() == Outcome.NOT_CHECKED) {
                GroupKey key = new GroupKey(finding.check(), withoutNumbers(finding.message()));
                boolean room = groups.size() < MAX_GROUPS || groups.containsKey(key);
                groups.computeIfAbsent(
                                room ? key : new GroupKey(finding.check(), ""), absent -> new FindingGroup(finding))
                        .add(finding);
            }
        }
    }

    Collection<FindingGroup> groups() {
        return groups.values();
    }

    private static String withoutNumbers(String message) {
        return Arrays.stream(message.split(" ", -1))
                .filter(word -> word.chars().noneMatch(Character::isDigit))
                .collect(Collectors.joining(" "));
    }
}
