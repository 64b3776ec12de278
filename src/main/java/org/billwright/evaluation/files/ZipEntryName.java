package org.billwright.evaluation.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** The name of a file in a zip, made fit to show: no drive, no "..", no control character, and not overlong. */
record ZipEntryName(List<String> parts) {
    private static final int MAX_LENGTH = 120;
    private static final int KEPT_AT_END = 40;
    private static final Pattern NO_NAME = Pattern.compile("\\s*|\\.\\.?|[A-Za-z]:");

    static ZipEntryName of(ZipArchiveEntry entry) {
        List<String> parts = Arrays.stream(decoded(entry).split("[/\\\\]", -1))
                .map(part -> part.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "_").strip())
                .filter(part -> !NO_NAME.matcher(part).matches())
                .toList();
        return new ZipEntryName(parts.isEmpty() ? List.of("unnamed") : parts);
    }

    String withoutFolders() {
        return shortened(parts.get(parts.size() - 1));
    }

    String withFolders() {
        return shortened(String.join("/", parts));
    }

    boolean hidden() {
        return parts.contains("__MACOSX") || IncomingFile.isAddedBySystem(withoutFolders());
    }

    /** An unmarked name is in CP437 by the format (APPNOTE, appendix D), but macOS and Linux write UTF-8 there. */
    private static String decoded(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(entry.getRawName()))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return entry.getName();
        }
    }

    private static String shortened(String name) {
        return name.length() <= MAX_LENGTH
                ? name
                : name.substring(0, MAX_LENGTH - KEPT_AT_END - 1) + "…" + name.substring(name.length() - KEPT_AT_END);
    }
}
