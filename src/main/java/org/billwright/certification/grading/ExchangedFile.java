package org.billwright.certification.grading;

import java.nio.file.Path;

/**
 * A file that one party sent the other.
 *
 * @param name how reports cite it; it has no say in the grading
 */
public record ExchangedFile(String name, Path path) {}
