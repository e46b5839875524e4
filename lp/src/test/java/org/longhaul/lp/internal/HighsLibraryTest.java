package org.longhaul.lp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.model.InputException;

class HighsLibraryTest {
  @Test
  void aWholeCopyIsReusedAndATruncatedOneReplaced(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("highs.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("library"));
      out.write(new byte[100]);
    }
    URL library = URI.create("jar:" + jar.toUri() + "!/library").toURL();
    Path cache = folder.resolve("cache");
    Path file = HighsLibrary.unpack(library, cache);
    long size = Files.size(file);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    HighsLibrary.unpack(library, cache);
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();

    Files.writeString(file, "cut off");
    assertThat(HighsLibrary.unpack(library, cache)).hasSize(size);
    assertThat(file.getParent().toFile().list()).hasSize(1);
  }

  /** Nobody can make a folder inside a file. */
  @Test
  void withNowhereToUnpackItTheMessageNamesTheFix(@TempDir Path folder) throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("cache");
    assertThatThrownBy(() -> HighsLibrary.load(HighsLibrary.resource(), blocked, blocked))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cannot write " + blocked, "Set XDG_CACHE_HOME");
  }
}
