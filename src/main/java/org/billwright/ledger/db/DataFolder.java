package org.billwright.ledger.db;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The files of a ledger on disk, which hold customers' data and so are for their owner alone. */
public record DataFolder(Path path) {
    public static final String LEDGER = "ledger.db";

    private static final Set<PosixFilePermission> PRIVATE_FOLDER = PosixFilePermissions.fromString("rwx------");
    private static final Set<PosixFilePermission> PRIVATE_FILE = PosixFilePermissions.fromString("rw-------");

    public Path ledger() {
        return path.resolve(LEDGER);
    }

    /** SQLite's write-ahead log, which is there while the ledger is open and after a crash. */
    public Path log() {
        return path.resolve(LEDGER + "-wal");
    }

    Path lock() {
        return path.resolve("ledger.lock");
    }

    public boolean holdsLedger() {
        return Files.isRegularFile(ledger());
    }

    public boolean isPosix() {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Makes the folder and this file in it, where they are missing, and closes the ledger's files to other users. */
    public void createPrivately(Path file) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        try {
            // SQLite gives its journal files the permissions of the database.
            if (isPosix()) {
                Files.createFile(file, PosixFilePermissions.asFileAttribute(PRIVATE_FILE));
            } else {
                Files.createFile(file);
            }
        } catch (FileAlreadyExistsException e) {
            if (!Files.isRegularFile(file)) {
                throw new IOException(file.getFileName() + " in it is not a file", e);
            }
        }
        if (isPosix()) {
            restrict();
        }
    }

    /** A folder that also holds other things, such as a home folder, keeps the permissions that its owner gave it. */
    private void restrict() throws IOException {
        try (Stream<Path> listing = Files.list(path)) {
            List<Path> all = listing.toList();
            List<Path> own = all.stream()
                    .filter(file -> file.getFileName().toString().startsWith(LEDGER) || file.equals(lock()))
                    .toList();
            own.forEach(file -> restrict(file, PRIVATE_FILE));
            if (own.size() == all.size()) {
                restrict(path, PRIVATE_FOLDER);
            }
        }
    }

    /** Returns false where this user may not: a mounted volume often belongs to another, or has no permissions. */
    private static boolean restrict(Path file, Set<PosixFilePermission> most) {
        try {
            if (!most.containsAll(Files.getPosixFilePermissions(file))) {
                Files.setPosixFilePermissions(file, most);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
