package org.bregman.cli.window;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.bregman.base.Folders;
import org.bregman.base.Home;
import org.bregman.base.InputException;
import org.bregman.base.Installation;

/** The folder in which Equinox keeps a window's caches and its copies of plug-ins. Windows that run at once have one each. */
record Configuration(Path folder, FileChannel lock) implements AutoCloseable {
    static Configuration claim(Path install) throws IOException {
        // Each build has caches of its own, since Equinox would not notice bundles that changed in place.
        Path caches = Home.folder()
                .resolve("cache")
                .resolve(Integer.toHexString(install.toString().hashCode()));
        Path ui = Installation.bundle("org.bregman.ui");
        Path build =
                caches.resolve(Long.toHexString(Files.getLastModifiedTime(ui).toMillis() ^ Files.size(ui)));
        try {
            if (!Files.exists(build) && Files.exists(caches)) {
                Folders.delete(caches);
            }
            for (int slot = 1; ; slot++) {
                Path folder = Files.createDirectories(build.resolve("window" + slot));
                FileChannel lock =
                        FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() != null) {
                    return new Configuration(folder, lock);
                }
                lock.close();
            }
        } catch (IOException e) {
            throw InputException.of("write", Home.folder(), e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
