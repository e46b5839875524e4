package org.longhaul.cli.internal.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.longhaul.model.InputException;

/** Where {@code -o} points. It is checked before the work, and a file is replaced in one step. */
public final class Output {
  private static final Set<String> STDOUT =
      Set.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");
  private static final int MOST_LINKS = 40;

  private final Path path;
  private final PrintWriter stdout;

  private Output(Path path, PrintWriter stdout) {
    this.path = path;
    this.stdout = stdout;
  }

  /**
   * Makes sure that the path can be written later. Leaves what is there untouched.
   *
   * @throws InputException if it cannot, or if it is one of the inputs
   */
  public static Output prepare(Path path, List<Path> inputs, Terminal terminal) {
    Output output = new Output(path, terminal.out());
    if (!output.isStdout()) {
      try {
        output.probe(inputs);
      } catch (IOException e) {
        throw output.failure(e);
      }
    }
    return output;
  }

  public static Output stdout(Terminal terminal) {
    return new Output(Path.of("-"), terminal.out());
  }

  boolean isStdout() {
    return STDOUT.contains(path.toString());
  }

  /** Refuses a second output that would replace this one, or be mixed with it. */
  void requireApartFrom(Output other) {
    try {
      boolean files = !isStdout() && !other.isStdout() && !isStream() && !other.isStream();
      if (files ? realFile().equals(other.realFile()) : isStdout() && other.isStdout()) {
        throw new IOException("another output goes there too. Name another file");
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void write(String text) {
    String whole = text.endsWith("\n") ? text : text + "\n";
    try {
      if (isStdout()) {
        stdout.print(whole);
        if (stdout.checkError()) {
          throw new IOException("stdout is closed or full");
        }
      } else {
        write(whole.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Not for stdout, which takes text. */
  public void write(byte[] bytes) {
    try {
      if (isStream()) {
        Files.write(path, bytes, StandardOpenOption.APPEND);
      } else {
        replace(followLinks(), bytes);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public static boolean isWorkbook(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  private void probe(List<Path> inputs) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder. Name a file");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw new IOException("it is the input " + input + ". Name another file");
      }
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    if (isStream()) {
      return;
    }
    Path file = followLinks();
    if (Files.exists(file)) {
      Files.delete(Files.createFile(partial(file)));
    } else {
      Files.delete(Files.createFile(file));
    }
  }

  /** A device, a pipe or an open descriptor, which a rename would destroy or bypass. */
  private boolean isStream() {
    boolean descriptor =
        path.startsWith("/dev/fd") || path.startsWith("/proc") || path.startsWith("/dev/stderr");
    return Files.exists(path) && (descriptor || !Files.isRegularFile(path));
  }

  /** The file behind any symlinks, which need not exist yet. */
  private Path followLinks() throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private Path realFile() throws IOException {
    Path file = followLinks();
    return Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path partial = Files.createFile(partial(file));
    try {
      PosixFileAttributeView view =
          Files.getFileAttributeView(partial, PosixFileAttributeView.class);
      if (view != null && Files.exists(file)) {
        view.setPermissions(Files.getPosixFilePermissions(file));
      }
      Files.write(partial, bytes);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static Path partial(Path file) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return file.resolveSibling(".longhaul-" + unique + ".part");
  }

  private InputException failure(IOException fault) {
    String cause = fault.getMessage();
    if (fault instanceof NoSuchFileException) {
      cause = "its folder does not exist";
    } else if (fault instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (fault instanceof FileSystemException system) {
      cause = system.getReason();
    }
    return new InputException(
        "cannot write " + path + ": " + Objects.toString(cause, "it was refused"), fault);
  }
}
