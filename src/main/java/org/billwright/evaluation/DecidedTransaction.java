package org.billwright.evaluation;

import java.util.List;
import java.util.Objects;
import org.billwright.facts.Item;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.rules.Decision;
import org.billwright.rules.Rules;
import org.billwright.rules.facts.Effect;
import org.jspecify.annotations.Nullable;

/**
 * What the rules have decided of a transaction and its lines.
 *
 * @param parts the heading, and then each line
 * @param verdict on the whole
 */
record DecidedTransaction(List<Part> parts, Verdict verdict) {

    /** The heading or a line, with its own verdict. */
    record Part(Item item, Verdict verdict, List<Effect> effects) {

        static Part of(Item item, Decision decision) {
            return new Part(
                    item, Objects.requireNonNullElse(decision.verdict(), Verdict.UNCHECKED), decision.effects());
        }

        /** It is kept even with a rejected line, since a person may overturn the verdict. */
        @Nullable
        ServiceChange change() {
            ServiceChange change = null;
            for (Effect effect : effects) {
                if (effect instanceof Effect.ChangeService service) {
                    change = service.change();
                }
            }
            return change;
        }

        boolean has(Effect effect) {
            return effects.contains(effect);
        }
    }

    static DecidedTransaction of(Rules rules, List<Part> parts) {
        Part heading = parts.get(0);
        return new DecidedTransaction(
                parts,
                rules.verdictOf(
                        heading.item.kind(),
                        heading.verdict,
                        parts.size() == 1
                                ? List.of()
                                : parts.stream().skip(1).map(Part::verdict).toList()));
    }

    Part heading() {
        return parts.get(0);
    }

    /** What the partner has rejected stays rejected, whatever is wrong with the answer that says so. */
    boolean answers() {
        return heading().item.kind().answers() && !heading().has(new Effect.AlreadyPosted());
    }

    Verdict verdict(Part part) {
        return part.item.whole() ? verdict : part.verdict;
    }

    Standing standing(Part part) {
        Standing given = part.item.whole()
                ? standing(verdict)
                : part.verdict == Verdict.REJECTED ? Standing.REJECTED : standing(heading());
        return given.posted() && part.has(new Effect.AlreadyPosted()) ? Standing.REPEATED : given;
    }

    private static Standing standing(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED, PARTIAL -> Standing.ACCEPTED;
            case HELD -> Standing.HELD;
            case REJECTED -> Standing.REJECTED;
            case UNCHECKED -> Standing.UNCHECKED;
        };
    }
}
