package org.longhaul.cli.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.internal.sheets.Book;
import org.longhaul.instances.internal.sheets.output.BookWriter;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;

/** Writes an instance in the format that a path's name asks for. */
public final class InstanceOutput {
  private InstanceOutput() {}

  /** A .json or .xlsx file, - for stdout, or a folder for CSV files. */
  public static void write(
      Path output, Outputs outputs, boolean template, Supplier<Instance> instance) {
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    if (Files.isDirectory(output)
        || !(name.contains(".") || name.equals("-") || Files.exists(output))) {
      writeFolder(output, BookWriter.pages(instance.get(), template), outputs);
    } else if (Output.isWorkbook(output)) {
      outputs.prepare(output).write(Page.workbook(BookWriter.pages(instance.get(), template)));
    } else if (name.endsWith(".json") || !name.contains(".")) {
      if (template) {
        throw new InputException("--template is for sheets.\nName an .xlsx file or a folder.");
      }
      outputs.prepare(output).write(InstanceFiles.toJson(instance.get()));
    } else {
      throw new InputException(
          "cannot tell a format from the name "
              + output
              + ".\nEnd it in .json or .xlsx. For CSV files, name a folder.");
    }
  }

  private static void writeFolder(Path output, List<Page> pages, Outputs outputs) {
    try {
      Files.createDirectories(output);
    } catch (IOException e) {
      throw new InputException("cannot write " + output + ": the folder cannot be made", e);
    }
    List<Path> paths = pages.stream().map(page -> output.resolve(page.name() + ".csv")).toList();
    List<Output> files = paths.stream().map(outputs::prepare).toList();
    for (Path file : Book.files(output)) {
      if (Book.kindOf(file) != null && !paths.contains(file)) {
        throw new InputException(
            "cannot write "
                + output
                + ": "
                + file.getFileName()
                + " would be read as part of the instance.\nMove it, or name another folder.");
      }
    }
    for (int i = 0; i < pages.size(); i++) {
      files.get(i).write(pages.get(i).csv());
    }
  }
}
