package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.instances.InstanceFiles;
import picocli.CommandLine;

class GenerateCommandTest {
  @Test
  void matchWritesOnlyTheChosenInstances(@TempDir Path folder) {
    String[] arguments = {"pdtdsp", "--match", "^1D10R2V12", "-o", folder.toString()};
    assertThat(new CommandLine(new GenerateCommand()).execute(arguments)).isZero();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("1D10R2V12-24T1-10W.json", "1D10R2V12-24T10-20W.json");
    assertThat(InstanceFiles.read(folder.resolve("1D10R2V12-24T1-10W.json")).requests())
        .hasSize(10);
  }
}
