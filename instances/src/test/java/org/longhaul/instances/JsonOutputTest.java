package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.instances.internal.json.JsonOutput.Lines;
import org.longhaul.instances.internal.json.JsonOutput.Raw;

class JsonOutputTest {
  @Test
  void onlyWhatIsMarkedGetsLines() {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("flat", Arrays.asList(1.0, 2.5, 7L, Double.POSITIVE_INFINITY, null, true));
    document.put("none", new Lines(List.of()));
    document.put("tall", new Lines(List.of(Map.of("in", new Lines(List.of("a", Map.of()))), 3)));
    document.put("raw", List.of(new Raw("{\"x\":1.10}"), new Raw("2")));
    assertThat(JsonOutput.write(document))
        .isEqualTo(
            """
            {
              "flat": [1, 2.5, 7, null, null, true],
              "none": [],
              "tall": [
                {"in": [
                  "a",
                  {}
                ]},
                3
              ],
              "raw": [{"x":1.10}, 2]
            }
            """);
  }

  @Test
  void textStaysReadableAndWhatCannotStandInAFileIsEscaped() {
    assertThat(JsonOutput.quote("Malmö 🚚 a/b")).isEqualTo("\"Malmö 🚚 a/b\"");
    assertThat(JsonOutput.quote("\"\\\n" + (char) 27)).isEqualTo("\"\\\"\\\\\\n\\u001b\"");
    for (String half : List.of("a" + (char) 0xd83d, (char) 0xd83d + "b", (char) 0xde9a + "b")) {
      String quoted = JsonOutput.line(Map.of(half, half));
      assertThat(quoted).containsPattern("\\\\ud[8e].*: .*\\\\ud[8e]");
      assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(quoted)).isTrue();
    }
  }

  @Test
  void longTextKeepsItsPairsOfSurrogates() {
    for (String lead : List.of("", "a")) {
      String text = lead + "🚚".repeat(20_000);
      assertThat(JsonOutput.quote(text)).isEqualTo('"' + text + '"');
      assertThat(JsonOutput.line(new Raw('"' + text + '"'))).isEqualTo('"' + text + '"');
    }
  }
}
