package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.instances.internal.sheets.output.BookWriter;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.Instance;

/**
 * Books that 7bb91b4 wrote from the JSON beside them. They have what is refused in an export: small
 * bare numbers, an empty capacity beside a filled one, and no requests.
 */
class StoredBooksTest {
  @ParameterizedTest
  @ValueSource(strings = {"small", "small.xlsx", "empty", "empty.xlsx"})
  void theyOpenWhole(String name, @TempDir Path folder) throws IOException {
    Path stored = Path.of("src/test/resources/stored");
    Instance original = InstanceFiles.read(stored.resolve(name.replace(".xlsx", "") + ".json"));
    Path again =
        Files.write(folder.resolve("again.xlsx"), Page.workbook(BookWriter.pages(original)));

    for (Path book : List.of(stored.resolve(name), again)) {
      assertThat(InstanceFiles.toJson(InstanceFiles.read(book)))
          .isEqualTo(InstanceFiles.toJson(original));
    }
  }
}
