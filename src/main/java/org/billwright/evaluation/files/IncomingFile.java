package org.billwright.evaluation.files;

import java.nio.file.Path;

/** A file that was handed in, by itself or in a zip. */
public sealed interface IncomingFile {
    /** What its result is called: its own name, with its folders if another file of the same zip has that name too. */
    String name();

    /** Where a person finds it. For a file of a zip this is only a label, and never a path to open. */
    String place();

    IncomingFile labelled(String name, String place);

    /** Whether this is the name of what macOS or Windows adds to a folder unasked. */
    static boolean isAddedBySystem(String name) {
        return name.startsWith(".") || name.equalsIgnoreCase("Thumbs.db") || name.equalsIgnoreCase("desktop.ini");
    }

    record OnDisk(String name, String place, Path file) implements IncomingFile {
        @Override
        public IncomingFile labelled(String name, String place) {
            return new OnDisk(name, place, file);
        }
    }

    /** The reason is one or more whole sentences that name the file. */
    record Unreadable(String name, String place, String reason) implements IncomingFile {
        @Override
        public IncomingFile labelled(String name, String place) {
            return new Unreadable(name, place, reason);
        }
    }
}
