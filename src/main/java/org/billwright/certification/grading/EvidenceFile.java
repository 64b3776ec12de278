package org.billwright.certification.grading;

import org.apache.commons.codec.digest.DigestUtils;

/** An exchanged file with its content, as it goes into a report's zip. */
public final class EvidenceFile {
    private final String name;
    private final byte[] content;

    public EvidenceFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }

    /** As a {@link Citation} gives it. */
    public String sha256() {
        return DigestUtils.sha256Hex(content);
    }
}
