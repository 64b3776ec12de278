package org.billwright.ledger;

import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import java.util.stream.IntStream;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** An endless run of files between two partners, whose verdicts hang on the files before them. */
public final class DependentFiles {
    static final int FILES_IN_A_ROUND = 7;

    private DependentFiles() {}

    /** The same bytes whenever it is asked for. Each round has accounts of its own. */
    public static String file(int number, int accounts) {
        int first = number / FILES_IN_A_ROUND * accounts;
        List<Customer> all = customers(Customer.newYork(), first, accounts);
        List<Document> invoices = all.stream().map(DependentFiles::invoice).toList();
        EdiFile file = switch (number % FILES_IN_A_ROUND) {
            case 0 ->
                EdiFile.of(all.stream()
                        .flatMap(each -> Enrollments.enrolled(each).stream())
                        .toList());
            case 1 ->
                EdiFile.of(
                        all.stream().map(each -> Usages.monthly(each, JANUARY)).toList());
            case 2, 5 -> EdiFile.of(invoices);
            case 3 -> EdiFile.of(invoices).control(control(number - 1)).acknowledgment();
            case 4 -> EdiFile.of(Advices.reject(all.get(0), invoices.get(0), "A13"));
            default ->
                EdiFile.of(Remittances.of(all.stream()
                                .map(each -> Remittances.settlement(each, JANUARY))
                                .toArray(Remittances.Line[]::new))
                        .withId("PAY" + number));
        };
        return file.control(control(number)).text();
    }

    /** One each for as many accounts between this customer's partners. */
    static List<Document> invoices(Customer like, int count) {
        return customers(like, 0, count).stream().map(DependentFiles::invoice).toList();
    }

    private static Document invoice(Customer customer) {
        return Invoices.original(customer, JANUARY);
    }

    private static List<Customer> customers(Customer like, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> like.numbered("77%08d".formatted(i)))
                .toList();
    }

    private static int control(int number) {
        return 500_000 + number * 10;
    }
}
