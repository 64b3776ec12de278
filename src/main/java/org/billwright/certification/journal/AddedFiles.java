package org.billwright.certification.journal;

import java.util.List;

/**
 * The result of adding files to a certification.
 *
 * @param added the names of those that are new to it
 * @param repeats the names of those whose bytes it already held
 * @param unreadable one message for each file that was not taken
 */
public record AddedFiles(
        Certification certification, List<String> added, List<String> repeats, List<String> unreadable) {}
