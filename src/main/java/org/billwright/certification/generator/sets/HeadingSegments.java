package org.billwright.certification.generator.sets;

import java.util.List;
import java.util.Objects;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedParty;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.facts.Terms;
import org.billwright.tables.plans.RehearsalLayout;

/** The segments by which several sets name the parties, the account and the bill option. */
final class HeadingSegments {
    private HeadingSegments() {}

    static TransactionBody parties(FrameContext frame) {
        Role first = frame.layout().get(RehearsalLayout.FIRST_PARTY);
        Kind kind = frame.frame().row().kind();
        boolean directed =
                kind != null && kind.set().equals("814") && frame.layout().get(RehearsalLayout.DIRECTION_CODES);
        TransactionBody body = new TransactionBody();
        for (Role role : List.of(first, first.other())) {
            GeneratedParty party = frame.scenario().party(role);
            String direction = role == frame.frame().row().sender() ? "41" : "40";
            body.add(
                    "N1*?*?*?*?**?",
                    code(role),
                    party.name(),
                    party.qualifier(),
                    party.duns(),
                    directed ? direction : "");
        }
        return body;
    }

    static String code(Role role) {
        return role == Role.UTILITY ? "8S" : "SJ";
    }

    static TransactionBody partiesAndCustomer(FrameContext frame) {
        return parties(frame).add("N1*8R*?", frame.customer().name());
    }

    static TransactionBody account(FrameContext frame) {
        return account(frame, frame.accountNumber());
    }

    static TransactionBody account(FrameContext frame, String number) {
        return new TransactionBody()
                .addIf(
                        frame.knowsSupplierAccount(),
                        "REF*11*?",
                        frame.customer().supplierAccount())
                .add("REF*12*?", number);
    }

    static TransactionBody billOption(FrameContext frame) {
        Terms terms = Terms.of(frame.billOption(), null, null);
        return new TransactionBody()
                .add("REF*BLT*?", Objects.requireNonNull(terms.presenter()).name())
                .add("REF*PC*?", Objects.requireNonNull(terms.calculator()).name());
    }
}
