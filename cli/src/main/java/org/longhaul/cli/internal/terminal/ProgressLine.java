package org.longhaul.cli.internal.terminal;

import org.longhaul.instances.internal.formats.Score;
import org.longhaul.solver.Progress;

/** Shows a search on stderr: one line rewritten on a terminal, and a line now and then in a log. */
public final class ProgressLine implements AutoCloseable {
  private static final String ERASE = "\r\033[K";

  /** With wrapping off, a narrow terminal cuts the line and it can still be erased. */
  private static final String WRAP_OFF = "\033[?7l";

  private static final String WRAP_ON = "\033[?7h";
  private static final double FIRST_LOG_SECONDS = 1;
  private static final double LONGEST_SILENCE_SECONDS = 30;

  private final Terminal terminal;
  private final Score score;
  private double nextLogSeconds = FIRST_LOG_SECONDS;
  private boolean drawn;
  private boolean closed;

  public ProgressLine(Terminal terminal, Score score) {
    this.score = score;
    this.terminal = terminal;
  }

  public synchronized void show(Progress progress) {
    if (closed) {
      return;
    }
    double seconds = progress.seconds();
    if (terminal.interactive()) {
      terminal.err().print(ERASE + WRAP_OFF + line(progress) + WRAP_ON);
      terminal.err().flush();
      drawn = true;
    } else if (seconds >= nextLogSeconds) {
      terminal.err().println(line(progress));
      nextLogSeconds = seconds + Math.min(seconds, LONGEST_SILENCE_SECONDS);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (drawn) {
      terminal.err().print(ERASE);
      terminal.err().flush();
    }
  }

  private String line(Progress progress) {
    return String.join(
        "  ",
        Text.seconds(progress.seconds()),
        Text.worth(score, progress.profit(), progress.vehicles()),
        "bound " + Text.number(score.shownIfAny(progress.bound())),
        "gap "
            + Text.percent(
                score.minimises()
                    ? score.gap(progress.profit(), progress.bound())
                    : progress.gap()),
        "nodes " + progress.nodes(),
        "columns " + progress.columns(),
        progress.phase());
  }
}
