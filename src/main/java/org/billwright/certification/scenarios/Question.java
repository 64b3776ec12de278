package org.billwright.certification.scenarios;

import java.util.List;

/**
 * Something to ask the utility, because its row leaves a column blank.
 *
 * @param values the answers that the column takes
 * @param scenarios those that are undetermined until it is answered
 * @param details further scenarios, in which only a frame or a condition depends on it
 */
public record Question(
        String column, String question, List<String> values, List<String> scenarios, List<String> details) {}
