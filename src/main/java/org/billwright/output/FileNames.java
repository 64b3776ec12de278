package org.billwright.output;

import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.billwright.ledger.accounts.Correction;
import org.jspecify.annotations.Nullable;

/** Names of files, which come from outside and go into headers and onto disks. */
public final class FileNames {
    private static final String UNNAMED = "upload";
    private static final int MAX_LENGTH = 120;
    private static final int MAX_EXTENSION_LENGTH = 20;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private FileNames() {}

    /** A name that is harmless in a header, in a shell and on any file system. */
    public static String safe(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9._-]+", "_").replaceFirst("^[._-]+", "");
        if (plain.isEmpty()) {
            return "file";
        }
        return shortened(WINDOWS_DEVICE.matcher(plain).matches() ? "file-" + plain : plain);
    }

    /** A safe form of the name without its usual extension. A numeric one, as in ABC.001, tells files apart. */
    public static String stem(String name) {
        return safe(name.replaceFirst("(?i)\\.(x12|edi|txt|dat)$", ""));
    }

    /** Each partner after the first gets a part of its own. */
    public static String ofReply(String stem, String set, int part) {
        return stem + (part > 1 ? ".part" + part : "") + "." + set + ".x12";
    }

    public static String ofReply(Correction correction) {
        return ofReply(
                stem(correction.file()) + ".correction-" + correction.number(),
                Objects.toString(correction.reply()),
                1);
    }

    /** The last part of the path that a client gave. */
    public static String given(@Nullable String path) {
        String name = path == null ? "" : path.substring(FilenameUtils.indexOfLastSeparator(path) + 1);
        return name.isBlank()
                ? UNNAMED
                : shortened(name.replaceAll("\\p{Cc}", "_").strip());
    }

    private static String shortened(String name) {
        return name.length() <= MAX_LENGTH
                ? name
                : name.substring(0, MAX_LENGTH - MAX_EXTENSION_LENGTH)
                        + name.substring(name.length() - MAX_EXTENSION_LENGTH);
    }
}
