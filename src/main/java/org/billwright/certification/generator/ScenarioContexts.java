package org.billwright.certification.generator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.billwright.certification.generator.model.FrameSequence;
import org.billwright.certification.generator.model.GeneratedAccount;
import org.billwright.certification.generator.model.GeneratedCustomer;
import org.billwright.certification.generator.model.GeneratedParty;
import org.billwright.certification.generator.model.ScenarioCalendar;
import org.billwright.certification.generator.model.ScenarioContext;
import org.billwright.certification.generator.model.ScenarioNumbering;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioPath;
import org.billwright.facts.BillOption;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Commodity;
import org.billwright.facts.Duns;
import org.billwright.facts.Role;
import org.billwright.tables.Scope;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.BusinessCalendar;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.RehearsalLayout;
import org.billwright.tables.plans.ScenarioRow;

/** Settles what a rehearsal's tables and options leave open, and builds the context of each scenario. */
final class ScenarioContexts {
    /** Fictitious, like the example utilities' numbers. */
    private static final String SUPPLIER_DUNS = "990000505";

    private static final String SUPPLIER_NAME = "Lantern Energy Supply";
    private static final String UTILITY_DUNS = "990000099";

    /** The shortest window that is known, so that an invoice inside it is on time anywhere. */
    private static final int DEFAULT_BILL_WINDOW = 2;

    private final ScenarioList list;
    private final UtilityProfile utility;
    private final RehearsalOptions options;
    private final Map<String, String> accounts;
    private final List<ScenarioRow> rows;
    private final RehearsalLayout layout;
    private final BusinessCalendar calendar;

    /** @param accounts those that a person has given, by the scenario's id */
    ScenarioContexts(Tables tables, ScenarioList list, RehearsalOptions options, Map<String, String> accounts) {
        this.list = list;
        this.utility = list.utility();
        this.options = options;
        this.accounts = accounts;
        this.rows = tables.rows(ScenarioRow.TABLE);
        this.layout = layout(tables, list);
        this.calendar = BusinessCalendar.of(utility, tables);
        if (Duns.sameCompany(party(Role.UTILITY).duns(), party(Role.SUPPLIER).duns())) {
            throw BillwrightException.invalid("The utility and the supplier have the same DUNS number, "
                    + party(Role.SUPPLIER).duns() + ". Give each its own.");
        }
    }

    GeneratedParty party(Role role) {
        return role == Role.UTILITY
                ? GeneratedParty.of(
                        options.utility(),
                        utility.name(),
                        utility.duns().stream().findFirst().orElse(UTILITY_DUNS))
                : GeneratedParty.of(options.supplier(), SUPPLIER_NAME, SUPPLIER_DUNS);
    }

    /** Of the ways to run a scenario, the first is generated. */
    ScenarioContext of(Scenario scenario) {
        RehearsalFile.safeId(scenario.id(), scenario.row().ref());
        ScenarioPath path = scenario.paths().get(0);
        FrameSequence sequence = FrameSequence.of(path);
        int position = rows.indexOf(scenario.row()) + 1;
        ScenarioNumbering numbering =
                new ScenarioNumbering(options, list.choices().phase(), position);
        Commodity commodity = list.commodities().stream().findFirst().orElse(Commodity.ELECTRIC);
        Commodity neighborCommodity = list.commodities().stream()
                .filter(other -> other != commodity && sequence.asks(Condition.SEVERAL_COMMODITIES))
                .findFirst()
                .orElse(commodity);
        String account = accounts.getOrDefault(scenario.id(), numbering.account(ScenarioNumbering.Holder.CUSTOMER));
        return new ScenarioContext(
                sequence,
                utility,
                layout,
                party(Role.UTILITY),
                party(Role.SUPPLIER),
                Objects.requireNonNullElseGet(path.billOption(), this::anyBillOption),
                new ScenarioCalendar(
                        sequence,
                        options.start(),
                        calendar,
                        Objects.requireNonNullElse(utility.billWindowDays(), DEFAULT_BILL_WINDOW)),
                numbering,
                new GeneratedAccount(GeneratedCustomer.of(
                        sequence, commodity, account, numbering.serial(ScenarioNumbering.Holder.CUSTOMER), position)),
                new GeneratedAccount(GeneratedCustomer.of(
                        sequence,
                        neighborCommodity,
                        numbering.account(ScenarioNumbering.Holder.NEIGHBOR),
                        numbering.serial(ScenarioNumbering.Holder.NEIGHBOR),
                        position + rows.size())));
    }

    /** What had to be made up, for a person. */
    List<String> assumptions() {
        String duns = party(Role.UTILITY).duns();
        if (utility.duns().stream().anyMatch(known -> Duns.sameCompany(known, duns))) {
            return List.of();
        }
        return List.of((options.utility().duns() == null
                        ? "The utility's row has no DUNS number, so the files use the fictitious " + duns + "."
                        : "The utility's row does not list the DUNS number " + duns + ".")
                + " Name the utility when you evaluate them"
                + (utility.duns().isEmpty() ? "." : ", and certify them with --set duns=" + duns + "."));
    }

    /** The plainest that the utility offers and the supplier wants. */
    private BillOption anyBillOption() {
        List<BillOption> wanted = list.choices().billOptions();
        List<BillOption> offered = utility.billOptions();
        return Arrays.stream(BillOption.values())
                .filter(option -> wanted.isEmpty() || wanted.contains(option))
                .filter(option -> offered == null || offered.contains(option))
                .findFirst()
                .orElseGet(() -> offered == null ? BillOption.DUAL : offered.get(0));
    }

    /** A utility whose own market has no row borrows that of its plan's market. */
    private static RehearsalLayout layout(Tables tables, ScenarioList list) {
        List<RehearsalLayout> layouts = tables.rows(RehearsalLayout.TABLE);
        return layouts.stream()
                .filter(row -> row.scope().covers(list.utility()))
                .max(Comparator.comparingInt(row -> row.scope().specificity()))
                .or(() -> layouts.stream()
                        .filter(row -> row.scope().equals(new Scope(list.plan().market(), null)))
                        .findFirst())
                .orElseThrow(
                        () -> BillwrightException.invalid("No row of " + RehearsalLayout.TABLE.fileName() + " covers "
                                + list.utility().id() + ". Copy the row of the market that is most like its own."));
    }
}
