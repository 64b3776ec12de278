package org.billwright.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.billwright.facts.Verdict;
import org.billwright.rules.facts.Effect;
import org.billwright.rules.facts.Ruling;
import org.jspecify.annotations.Nullable;

/** What the rules concluded of a transaction or line: a verdict if any, and rulings in the order of their places. */
public record Decision(@Nullable Verdict verdict, List<Ruling> rulings, List<Effect> effects) {
    static Decision of(List<Object> conclusions) {
        Verdict verdict = null;
        List<Ruling> rulings = new ArrayList<>();
        List<Effect> effects = new ArrayList<>();
        for (Object conclusion : conclusions) {
            if (conclusion instanceof Verdict given) {
                verdict = given;
            } else if (conclusion instanceof Ruling ruling) {
                rulings.add(ruling);
            } else if (conclusion instanceof Effect effect) {
                effects.add(effect);
            }
        }
        rulings.sort(Comparator.comparingInt(
                        (Ruling ruling) -> ruling.fault().place().position())
                .thenComparing(Ruling::check)
                .thenComparing(Ruling::message));
        return new Decision(verdict, rulings, effects);
    }
}
