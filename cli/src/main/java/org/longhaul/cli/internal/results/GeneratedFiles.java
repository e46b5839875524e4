package org.longhaul.cli.internal.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Names;

/** Where generated instances go: into a folder, or one of them to a file or to stdout. */
public final class GeneratedFiles {
  private final Path output;
  private final int count;
  private final PrintWriter out;
  private final boolean stdout;
  private final boolean oneFile;

  /** Checks that the place can take so many instances. */
  public GeneratedFiles(Path output, int count, PrintWriter out) {
    this.output = output;
    this.count = count;
    this.out = out;
    stdout = output.toString().equals("-");
    oneFile =
        output.toString().toLowerCase(Locale.ROOT).endsWith(".json") && !Files.isDirectory(output);
    if ((stdout || oneFile) && count > 1) {
      throw new InputException(
          "-o: "
              + Names.quote(output.toString())
              + " takes one instance, and "
              + count
              + " are chosen.\nGive a folder, or name one instance.");
    }
  }

  public void write(String name, Instance instance) {
    String json = InstanceFiles.toJson(instance);
    if (stdout) {
      out.print(json);
    } else {
      save(oneFile ? output : output.resolve(name + ".json"), json);
    }
  }

  /** Adds another file to the folder. */
  public void writeBeside(String file, String text) {
    save(output.resolve(file), text);
  }

  /** Says what was written. */
  public void finish() {
    if (!stdout) {
      out.println("Wrote " + count + (count == 1 ? " instance to " : " instances to ") + output);
    }
    out.flush();
  }

  private static void save(Path file, String json) {
    try {
      Path folder = file.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, json);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          "-o: " + e.getFile() + " is a file.\nGive a folder, or a name that ends in .json.", e);
    } catch (IOException e) {
      throw new InputException(
          "-o: "
              + file
              + " cannot be written ("
              + (e instanceof AccessDeniedException ? "no permission" : e.getMessage())
              + ").\nChoose another place.",
          e);
    }
  }
}
