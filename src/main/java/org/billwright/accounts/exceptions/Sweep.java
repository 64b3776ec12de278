package org.billwright.accounts.exceptions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.billwright.accounts.Dealings;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Entry;
import org.billwright.ledger.Book;
import org.billwright.ledger.Partnerships;
import org.billwright.ledger.Stops;
import org.billwright.ledger.Survey;
import org.billwright.ledger.UnresolvedRejects;
import org.billwright.rules.RuleSet;
import org.billwright.rules.review.Remark;
import org.billwright.rules.review.Review;
import org.billwright.tables.Utilities;
import org.jspecify.annotations.Nullable;

/** One pass over the ledger: each account, each entry of no account, each open group and each unresolved reject is put to the rules. */
final class Sweep {
    private final Survey survey;
    private final RuleSet ruleSet;
    private final Utilities utilities;
    private final ExceptionScope scope;
    private final ReportDraft draft;
    private final Map<Partnerships.Pair, Review> reviews = new HashMap<>();

    Sweep(Survey survey, RuleSet ruleSet, Utilities utilities, ExceptionScope scope, ReportDraft draft) {
        this.survey = survey;
        this.ruleSet = ruleSet;
        this.utilities = utilities;
        this.scope = scope;
        this.draft = draft;
    }

    void run() {
        List<Book> books = books();
        String account = scope.account();
        for (Book book : books) {
            if (account == null) {
                survey.accounts(book, history -> review(book, history));
            } else {
                review(book, survey.history().account(book, account, null));
            }
        }
        if (account == null && !books.isEmpty()) {
            survey.looseEnds(
                    scope.test(),
                    loose -> decide(
                            new Partnerships.Pair(
                                    loose.book(), loose.entry().item().supplier()),
                            () -> stopped(loose.book(), loose.entry()),
                            null));
            survey.partnerships()
                    .unacknowledged(
                            scope.test(),
                            open -> decide(
                                    open.pair(),
                                    () -> List.of(open.group()),
                                    new ReportDraft.Origin(
                                            null, null, open.group().control(), open.source())));
        }
        survey.history().unresolvedRejects().forEach(scope.test(), survey.asOf(), this::review);
    }

    /** Such a reject may be all that the ledger has of its two parties. */
    private void review(UnresolvedRejects.Listed listed) {
        UnresolvedRejects.Answer answer = listed.answer();
        Partnerships.Pair pair = new Partnerships.Pair(answer.book(), answer.supplier());
        if (inScope(pair)
                && utilities.find(pair.book().utility()).isPresent()
                && (scope.account() == null || scope.account().equals(answer.account()))) {
            reviews.putIfAbsent(pair, new Review(survey.asOf(), Map.of(), Set.of()));
            decide(
                    pair,
                    () -> List.of(listed.reject()),
                    new ReportDraft.Origin(answer.account(), answer.set(), answer.reference(), listed.source()));
        }
    }

    private boolean inScope(Partnerships.Pair pair) {
        return pair.book().test() == scope.test()
                && (scope.utility() == null || pair.book().utility().equals(scope.utility()))
                && (scope.supplier() == null || scope.supplier().equals(pair.supplier()));
    }

    /** Keeps the pairs that are in scope, and says what else the user may have meant. */
    private List<Book> books() {
        Map<Partnerships.Pair, Review> all = survey.partnerships().reviews();
        Set<String> unlisted = new TreeSet<>();
        all.forEach((pair, review) -> {
            String utility = pair.book().utility();
            if (inScope(pair)) {
                if (utilities.find(utility).isPresent()) {
                    reviews.put(pair, review);
                } else {
                    unlisted.add(utility);
                }
            }
        });
        unlisted.forEach(utility -> draft.note("The ledger has transactions of " + utility
                + ", which is not in the utilities table. They are left out."));
        if (reviews.isEmpty() && unlisted.isEmpty()) {
            boolean other = all.keySet().stream().anyMatch(pair -> pair.book().test() != scope.test());
            draft.note(
                    "By then the ledger had no such " + (scope.test() ? "test" : "production") + " traffic to look at."
                            + (other
                                    ? " It does have " + (scope.test() ? "production" : "test")
                                            + " traffic, which is reported apart."
                                    : ""));
        }
        return reviews.keySet().stream()
                .map(Partnerships.Pair::book)
                .distinct()
                .sorted(Comparator.comparing(Book::utility))
                .toList();
    }

    private void review(Book book, AccountHistory history) {
        for (Dealings dealings : Dealings.in(history)) {
            decide(
                    new Partnerships.Pair(book, dealings.supplier()),
                    () -> {
                        List<Object> facts = new ArrayList<>(dealings.entries());
                        facts.addAll(dealings.services());
                        dealings.entries().forEach(entry -> facts.addAll(stopped(book, entry)));
                        return facts;
                    },
                    null);
        }
    }

    private List<Object> stopped(Book book, Entry entry) {
        Stops stops = survey.stops();
        return stops.standsApart(entry) ? stops.facts(book, entry) : List.of();
    }

    private void decide(Partnerships.Pair pair, Supplier<List<Object>> subject, ReportDraft.@Nullable Origin origin) {
        Review review = reviews.get(pair);
        List<Object> facts = review == null ? new ArrayList<>() : new ArrayList<>(subject.get());
        if (review != null && !facts.isEmpty()) {
            facts.add(review);
            draft.add(
                    pair,
                    review,
                    ruleSet.review().decide(utilities.byId(pair.book().utility()), facts, Remark.class),
                    origin);
        }
    }
}
