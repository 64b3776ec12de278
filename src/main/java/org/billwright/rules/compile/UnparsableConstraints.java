package org.billwright.rules.compile;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.rules.source.RuleFile;
import org.billwright.rules.source.RuleStage;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.drools.model.codegen.execmodel.generator.DrlxParseUtil;
import org.jspecify.annotations.Nullable;

/** Finds the constraints on which Drools' code generator throws, since it does not say which they are. */
final class UnparsableConstraints {
    private UnparsableConstraints() {}

    static List<String> in(RuleFile file) {
        try {
            PackageDescr parsed = new DrlParser().parse(false, RuleStage.resolve(file));
            return parsed == null
                    ? List.of()
                    : parsed.getRules().stream()
                            .flatMap(rule -> constraints(rule.getLhs()))
                            .filter(constraint -> !parses(constraint.getExpression()))
                            .map(constraint -> "  " + file.place(constraint.getLine()) + ": cannot be parsed: "
                                    + constraint.getExpression())
                            .toList();
        } catch (DroolsParserException e) {
            return List.of("  " + file.name() + ": " + e.getMessage());
        }
    }

    private static Stream<ExprConstraintDescr> constraints(@Nullable BaseDescr part) {
        if (part instanceof ExprConstraintDescr constraint) {
            return Stream.of(constraint);
        } else if (part instanceof PatternDescr pattern) {
            return Stream.concat(constraints((BaseDescr) pattern.getConstraint()), constraints(pattern.getSource()));
        } else if (part instanceof AccumulateDescr accumulate) {
            return constraints(accumulate.getInput());
        } else if (part instanceof ConditionalElementDescr group) {
            return group.getDescrs().stream().flatMap(UnparsableConstraints::constraints);
        }
        return Stream.empty();
    }

    private static boolean parses(String expression) {
        try {
            DrlxParseUtil.parseExpression(expression);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
