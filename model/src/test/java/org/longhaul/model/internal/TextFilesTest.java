package org.longhaul.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.InputException;

class TextFilesTest {
  @Test
  void everyFileOfTheCorpusIsReadRightlyOrRefused(@TempDir Path folder) throws IOException {
    for (TextCorpus.Sample sample : TextCorpus.samples()) {
      Path file = Files.write(folder.resolve("orders.csv"), sample.bytes());
      if (sample.kind().equals("UTF-16")) {
        assertThatThrownBy(() -> TextFiles.read(file))
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll("orders.csv", "UTF-16 without a byte order mark");
      } else {
        assertThat(TextFiles.read(file)).as(sample.kind()).isEqualTo(sample.text());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "a", "é", "id,to\nA,Malmö", "A;1\u00a0200,50", "MÜNCHEN\nKÖLN", "9 €"})
  void theShortestFilesAreReadToo(String text) {
    assertThat(TextFiles.decode(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
    assertThat(TextFiles.decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"£%d", "£%d.00", "%d\u00a0£", "€%d", "%d °C", "~{abcd~} %d"})
  void aColumnOfOneSignIsNoOtherScript(String cell) {
    StringBuilder text = new StringBuilder("id,from,to,rate");
    for (int row = 0; row < 70; row++) {
      text.append("\r\nA,Leeds,York,").append(cell.formatted(149 + 37 * row));
      assertThat(TextFiles.decode(text.toString().getBytes(Charset.forName("windows-1252"))))
          .isEqualTo(text.toString());
    }
  }
}
