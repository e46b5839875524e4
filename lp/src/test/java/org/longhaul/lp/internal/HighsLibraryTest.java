package org.longhaul.lp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HighsLibraryTest {
  @Test
  void aWholeCopyIsReusedAndATruncatedOneReplaced(@TempDir Path cache) throws IOException {
    Path file = HighsLibrary.unpack(HighsLibrary.resource(), cache);
    long size = Files.size(file);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    HighsLibrary.unpack(HighsLibrary.resource(), cache);
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();

    Files.writeString(file, "cut off");
    assertThat(HighsLibrary.unpack(HighsLibrary.resource(), cache)).hasSize(size);
    assertThat(file.getParent().toFile().list()).hasSize(1);
  }
}
