package org.billwright.rules.source;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.lang3.EnumUtils;
import org.billwright.facts.BillwrightException;

/**
 * The order in which rules fire. A rule names its stage as in {@code salience Stage.MATCH}. One that asks what is absent, or
 * adds facts up, belongs to a later stage than the rules that insert those facts.
 *
 * <p>Teams' files, and their edited copies of shipped ones, fire among these by number, so a stage's number never changes.
 */
public enum RuleStage {
    /** The account's entries are told apart: which are posted invoices, and which posted usage. */
    HISTORY(400),
    /** Which of those have been cancelled. */
    CANCELLATION(300),
    /** What still stands, and what each entry adds to the balance. */
    BALANCE(200),
    /** What is being judged is matched with what it names: its service, usage, invoice, request or table row. */
    MATCH(100),
    /** Amounts, dates and other facts are derived from the matches. */
    DERIVE(50),
    /** What was derived is compared with what was sent. */
    COMPARE(20),
    /** Faults are found. A rule with no salience belongs here. */
    CHECK(0),
    /** Each fault gets its outcome. */
    OUTCOME(-100),
    /** What only follows from something else is dropped. */
    SUPPRESSION(-150),
    /** The verdict or grade is given. */
    VERDICT(-200);

    private static final Pattern NAMED = Pattern.compile("(?<=\\bsalience)[ \\t]+Stage\\.(\\w+)");

    private final int salience;

    RuleStage(int salience) {
        this.salience = salience;
    }

    public int salience() {
        return salience;
    }

    /**
     * What Drools compiles: the file's text with a number for each stage, line for line. It would work any other
     * expression out again for every match.
     */
    public static String resolve(RuleFile file) {
        return NAMED.matcher(file.text()).replaceAll(named -> {
            RuleStage stage = EnumUtils.getEnum(RuleStage.class, named.group(1));
            if (stage == null) {
                int line = (int) file.text().substring(0, named.end()).lines().count();
                throw BillwrightException.invalid(
                        "The rules do not compile:\n  " + file.place(line) + ": There is no Stage." + named.group(1)
                                + ". The stages are " + Arrays.toString(values()) + ".");
            }
            return " " + stage.salience;
        });
    }
}
