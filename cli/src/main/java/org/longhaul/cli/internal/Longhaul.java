package org.longhaul.cli.internal;

import java.util.Objects;
import org.longhaul.cli.internal.bench.BenchCommand;
import org.longhaul.cli.internal.terminal.Converters;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Stdout;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.experiments.internal.runs.Attempt;
import org.longhaul.model.InputException;
import org.longhaul.rules.internal.files.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command. It turns every way of failing into one message and an exit status. */
@Command(
    name = "longhaul",
    description = "Plans truck routes that obey hours-of-service rules, and proves them optimal.",
    subcommands = {
      SolveCommand.class,
      BoundCommand.class,
      CheckCommand.class,
      ScheduleCommand.class,
      ReplanCommand.class,
      IdlingCommand.class,
      ReportCommand.class,
      ConvertCommand.class,
      RulesCommand.class,
      GenerateCommand.class,
      BenchCommand.class,
      SchemaCommand.class,
      CompletionCommand.class
    },
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Longhaul.Version.class,
    footerHeading = "%nExample:%n",
    footer = {
      "  longhaul solve examples/week.xlsx --html week.html",
      "",
      "Exit status: 0 done, 1 the answer is no, 2 bad input, 3 an internal fault."
    })
final class Longhaul implements Terminal.Owner {
  private final Terminal terminal;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 101,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show the stack trace of a failure.")
  boolean debug;

  private Longhaul(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command line, and returns its exit status. */
  static int run(Terminal terminal, String... args) {
    Longhaul top = new Longhaul(terminal);
    try {
      int status = top.execute(args);
      if (status <= Exit.NO && Stdout.hasFailed(terminal.out())) {
        throw new InputException("cannot write to stdout: it is closed or full");
      }
      return status;
    } catch (RuntimeException | Error fault) {
      return top.report(fault);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  @Override
  public Terminal terminal() {
    return terminal;
  }

  private int execute(String... args) {
    CommandLine line =
        new CommandLine(this)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOverwrittenOptionsAllowed(true)
            .setParameterExceptionHandler((mistake, all) -> reportUsage(mistake))
            .setExecutionExceptionHandler((fault, command, parsed) -> report(fault));
    Converters.register(line);
    if (args.length == 0) {
      line.usage(terminal.err());
      return Exit.BAD_INPUT;
    }
    return line.execute(args);
  }

  private int reportUsage(ParameterException mistake) {
    terminal.error(Objects.toString(mistake.getMessage()));
    UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("See '" + command + " --help'.");
    return Exit.BAD_INPUT;
  }

  private int report(Throwable fault) {
    if (debug) {
      fault.printStackTrace(terminal.err());
    }
    if (fault instanceof InputException) {
      terminal.error(Objects.toString(fault.getMessage()));
      return Exit.BAD_INPUT;
    }
    if (Attempt.ranOutOfMemory(fault)) {
      terminal.error("out of memory. Give Java more, as in LONGHAUL_OPTS=-Xmx16g");
      return Exit.FAULT;
    }
    String plugin = Catalog.blame(fault);
    String line = plugin == null ? "internal fault: " + fault : plugin;
    terminal.error(line.replaceAll("\\s*\\R\\s*", " ") + (debug ? "" : " (--debug shows where)"));
    return plugin == null ? Exit.FAULT : Exit.BAD_INPUT;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String number = Longhaul.class.getPackage().getImplementationVersion();
      return new String[] {"longhaul " + Objects.toString(number, "(not packaged)")};
    }
  }
}
