package org.billwright.certification.grading;

import java.nio.file.Path;

/** A file that one party sent the other. Reports cite it by its name, which has no say in the grading. */
public record ExchangedFile(String name, Path path) {}
