package org.longhaul.cli.internal;

import java.nio.file.Path;
import org.longhaul.cli.internal.options.InstanceArgument;
import org.longhaul.cli.internal.options.ObjectiveOption;
import org.longhaul.cli.internal.results.InstanceOutput;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.cli.internal.terminal.Subcommand;
import org.longhaul.cli.internal.terminal.Terminal;
import org.longhaul.instances.internal.sheets.BookReader;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code longhaul convert}. */
@Command(
    name = "convert",
    description = {
      "Write an instance as JSON, a workbook or a folder of CSV files.",
      "The workbook and the CSV files are also the templates for your own."
    },
    footer = "  longhaul convert examples/norway.json -o week.xlsx")
final class ConvertCommand extends Subcommand {
  @Mixin InstanceArgument input;

  @Mixin ObjectiveOption objective;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "A .json or .xlsx file, - for JSON on stdout, a folder for CSV files, or NAME.mapping.csv for how the columns of sheets are understood.")
  Path output;

  @Option(
      names = "--template",
      description = "Add the empty columns and sheets for drivers, crews, pins and set-ups.")
  boolean template;

  @Override
  public Integer call() {
    Terminal terminal = terminal();
    Outputs outputs = new Outputs(input.files(), terminal);
    if (output.toString().endsWith(Mapping.SUFFIX)) {
      Mapping given = Mapping.read(input.mapping.of(input.file));
      outputs.prepare(output).write(BookReader.draft(input.file, given).csv());
    } else {
      InstanceOutput.write(
          output, outputs, template, () -> input.judged(input.read(terminal, objective.chosen())));
    }
    return Exit.DONE;
  }
}
