package org.longhaul.cli.internal.bench;

import java.nio.file.Path;
import java.util.Locale;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.experiments.internal.campaigns.Campaign;
import org.longhaul.experiments.internal.runs.Configuration;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.instances.internal.formats.Score;

/** Shows a campaign on stderr: a line for each run, with the time left. */
record BenchProgress(Terminal terminal, Path folder, boolean quiet) implements Campaign.Listener {
  @Override
  public void starting(int done, int total, double longestSeconds) {
    String left =
        done == total
            ? ""
            : Double.isFinite(longestSeconds)
                ? " The time limits allow " + span(longestSeconds) + "."
                : "";
    show(
        Text.count(total, "run")
            + " in "
            + folder
            + ": "
            + done
            + " stored, "
            + (total - done)
            + " to make."
            + left);
  }

  @Override
  public void finished(RunResult run, int done, int total, double secondsLeft) {
    String worth =
        (run.objective().vehiclesFirst() && run.cost() != null
                ? run.vehicles() + " vehicles, "
                : "")
            + Score.name(run.objective())
            + " "
            + Text.number(run.total());
    String error = run.error();
    show(
        String.format(
            Locale.ROOT,
            "[%d/%d] %s%s, seed %d: %s, %s, %s%s",
            done,
            total,
            run.instance(),
            run.configuration().equals(Configuration.DEFAULT) ? "" : ", " + run.configuration(),
            run.seed(),
            run.status(),
            error == null ? worth : error.lines().findFirst().orElse(""),
            Text.seconds(run.seconds()),
            done == total ? "" : "; about " + span(secondsLeft) + " left"));
  }

  @Override
  public void warn(String message) {
    terminal.warn(message);
  }

  private void show(String line) {
    if (!quiet) {
      terminal.err().println(Text.printable(line));
    }
  }

  private static String span(double seconds) {
    if (seconds < 90) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
