package org.billwright.publishing;

import org.billwright.facts.TypedText;

/** Who publishes a version, and why. */
public record Authorship(String author, String comment) {
    public Authorship {
        author = TypedText.name("author", author);
        comment = comment.isBlank() ? "" : TypedText.note("comment", comment);
    }
}
