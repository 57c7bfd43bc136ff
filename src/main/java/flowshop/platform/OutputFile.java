package flowshop.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * A path that is written whole or not at all.
 *
 * <p>A regular file is written under a temporary name beside it, forced to the disk and then renamed, so a kill or a
 * full disk leaves the previous file as it was. Symbolic links are followed and stay links. Pipes, devices and open
 * descriptors such as {@code /dev/stdout} cannot be replaced and are written in place.
 */
public final class OutputFile {
    /** As many links in a row as Linux follows. */
    private static final int MAX_LINKS = 40;

    /** The longest file name on Linux. */
    private static final int MAX_NAME_BYTES = 255;

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        /** Writes and flushes everything. The stream has no buffer and need not be closed. */
        void writeTo(OutputStream stream) throws IOException;
    }

    private final File target;
    private final boolean replaced;

    private OutputFile(File target) {
        this.target = target;
        this.replaced = !isDescriptor(target) && (target.isFile() || !target.exists());
    }

    /**
     * Checks that a path can be written, leaving nothing on the disk.
     *
     * @throws IOException if it cannot; {@link IoErrors#reason} says why
     */
    public static OutputFile of(File path) throws IOException {
        OutputFile file = new OutputFile(followLinks(path));
        file.checkWritable();
        return file;
    }

    /** Whether this is a regular file, which {@link #write} replaces as a whole. */
    public boolean isReplaced() {
        return replaced;
    }

    /** Whether writing this file would replace the one that {@code other} names, by whatever path. */
    public boolean isSameAs(File other) {
        try {
            return replaced
                    && target.getCanonicalPath().equals(followLinks(other).getCanonicalPath());
        } catch (IOException _) {
            return false;
        }
    }

    public void write(Content content) throws IOException {
        if (replaced) {
            replace(content);
            return;
        }
        // Opening these two again would lose their offset in a redirected file, and fails on a socket.
        switch (target.getPath()) {
            case "/dev/fd/1", "/proc/self/fd/1" -> content.writeTo(new FileOutputStream(FileDescriptor.out));
            case "/dev/fd/2", "/proc/self/fd/2" -> content.writeTo(new FileOutputStream(FileDescriptor.err));
            default -> {
                try (OutputStream stream = new FileOutputStream(target, true)) {
                    content.writeTo(stream);
                }
            }
        }
    }

    private void checkWritable() throws IOException {
        if (target.isDirectory()) {
            throw new IOException("Is a directory");
        }
        if (target.getPath().isEmpty() || (!replaced && !target.exists())) {
            throw new IOException("No such file or directory");
        }
        if (target.getName().getBytes(UTF_8).length > MAX_NAME_BYTES) {
            throw new IOException("File name too long");
        }
        if (target.exists() && !isDescriptor(target) && !target.canWrite()) {
            throw new IOException("Permission denied");
        }
        if (replaced) {
            createTemporary().delete();
        }
    }

    private void replace(Content content) throws IOException {
        File temporary = createTemporary();
        try {
            try (FileOutputStream stream = new FileOutputStream(temporary)) {
                Host.CURRENT.copyPermissions(target, temporary);
                content.writeTo(stream);
                stream.getFD().sync();
            }
            if (!temporary.renameTo(target)) {
                throw new IOException("The file could not be replaced");
            }
        } finally {
            temporary.delete(); // Gone already if all went well.
        }
    }

    private File createTemporary() throws IOException {
        while (true) {
            File temporary = new File(target.getParentFile(), ".flowshop-" + System.nanoTime() + ".tmp");
            if (temporary.createNewFile()) {
                return temporary;
            }
        }
    }

    /** Stops at a descriptor: it is a link too, but to a file that someone else has open. */
    private static File followLinks(File path) throws IOException {
        File file = path;
        for (int links = 0; links <= MAX_LINKS; links++) {
            Optional<String> link = isDescriptor(file) ? Optional.empty() : Host.CURRENT.readLink(file);
            if (link.isEmpty()) {
                return file;
            }
            File next = new File(link.get());
            file = next.isAbsolute() ? next : new File(file.getParentFile(), link.get());
        }
        throw new IOException("Too many levels of symbolic links");
    }

    private static boolean isDescriptor(File file) {
        String folder = String.valueOf(file.getParent());
        return folder.equals("/dev/fd") || (folder.startsWith("/proc/") && folder.endsWith("/fd"));
    }
}
