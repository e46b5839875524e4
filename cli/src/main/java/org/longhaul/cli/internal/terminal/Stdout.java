package org.longhaul.cli.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Standard output. Unlike a plain writer, it can tell a full disk from a reader that has left. */
public final class Stdout extends PrintWriter {
  private final Stream stream;

  private static final class Stream extends FileOutputStream {
    private volatile boolean readerLeft;

    Stream() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      try {
        super.write(bytes, from, length);
      } catch (IOException e) {
        readerLeft = String.valueOf(e.getMessage()).matches("(?i).*\\bpipe\\b.*");
        throw e;
      }
    }
  }

  public Stdout() {
    this(new Stream());
  }

  private Stdout(Stream stream) {
    super(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    this.stream = stream;
  }

  /** Whether text was lost that was still wanted. A reader such as {@code head} wants no more. */
  public static boolean hasFailed(PrintWriter out) {
    return out.checkError() && !(out instanceof Stdout own && own.stream.readerLeft);
  }
}
