package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.longhaul.cli.internal.terminal.ProgressLine;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Objective;
import org.longhaul.solver.Progress;

class ProgressLineTest {
  private record Snapshot(
      double seconds,
      Double profit,
      Double bound,
      Double gap,
      long nodes,
      long columns,
      String phase)
      implements Progress {}

  @Test
  void aLogGetsPlainLinesAtGrowingIntervals() {
    assertThat(tenSeconds(false))
        .hasLineCount(4)
        .startsWith("1.0 s  profit 200  bound 205  gap 2.50%  nodes 3  columns 40  tree")
        .doesNotContain("\033");
  }

  @Test
  void aTerminalGetsOneLineWhichIsErasedAtTheEnd() {
    assertThat(tenSeconds(true)).contains("10.0 s").doesNotContain("\n").endsWith("\r\033[K");
  }

  private static String tenSeconds(boolean interactive) {
    StringWriter text = new StringWriter();
    PrintWriter err = new PrintWriter(text);
    try (ProgressLine line =
        new ProgressLine(
            new Terminal(err, err, interactive, () -> 0, () -> () -> false),
            new Score(Objective.PROFIT, 0, "km"))) {
      for (int tick = 0; tick <= 40; tick++) {
        line.show(new Snapshot(tick / 4.0, 200.0, 205.0, 0.025, 3, 40, "tree"));
      }
    }
    return text.toString();
  }
}
