package org.billwright.certification.rehearsal;

import java.util.List;
import java.util.Objects;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.facts.Terms;
import org.billwright.tables.plans.Layout;

/** The segments by which several sets name the parties, the account and the bill option. */
final class Headings {
    private Headings() {}

    static Body parties(Cue cue) {
        Role first = cue.layout().get(Layout.FIRST_PARTY);
        Kind kind = cue.frame().row().kind();
        boolean directed =
                kind != null && kind.set().equals("814") && cue.layout().get(Layout.DIRECTION_CODES);
        Body body = new Body();
        for (Role role : List.of(first, first.other())) {
            Party party = cue.stage().party(role);
            String direction = role == cue.frame().row().sender() ? "41" : "40";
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

    static Body partiesAndCustomer(Cue cue) {
        return parties(cue).add("N1*8R*?", cue.customer().name());
    }

    static Body account(Cue cue) {
        return account(cue, cue.accountNumber());
    }

    static Body account(Cue cue, String number) {
        return new Body().add("REF*11*?", cue.customer().supplierAccount()).add("REF*12*?", number);
    }

    static Body billOption(Cue cue) {
        Terms terms = Terms.of(cue.billOption(), null, null);
        return new Body()
                .add("REF*BLT*?", Objects.requireNonNull(terms.presenter()).name())
                .add("REF*PC*?", Objects.requireNonNull(terms.calculator()).name());
    }
}
