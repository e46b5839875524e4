package org.longhaul.spark.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** The address that {@code --spark} was given. */
record Master(String url) {
  private static final String STANDALONE = "spark://";
  private static final String HOST = "([\\w.-]+|\\[[\\p{XDigit}:]+]):\\d{1,5}";
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,4})(?:, ?[1-9]\\d{0,4})?])?");
  private static final Pattern REMOTE =
      Pattern.compile(STANDALONE + HOST + "(," + HOST + ")*|yarn|k8s://.+");
  private static final int PATIENCE_MILLIS = 10_000;

  Master {
    if (!LOCAL.matcher(url).matches() && !REMOTE.matcher(url).matches()) {
      throw new InputException(
          "--spark: "
              + Names.quote(url)
              + " is not a Spark master.\nGive local[N], local[*], spark://HOST:PORT, yarn or k8s://URL.");
    }
  }

  boolean isLocal() {
    return localCores() > 0;
  }

  /** The cores of a local master; 0 for a cluster. */
  int localCores() {
    Matcher local = LOCAL.matcher(url);
    if (!local.matches()) {
      return 0;
    }
    String cores = local.group(1);
    if (cores == null) {
      return 1;
    }
    return cores.equals("*") ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(cores);
  }

  /** Whether no other machine can take part, so that the driver need not be open to any. */
  boolean isOnLoopback() {
    return isLocal()
        || (url.startsWith(STANDALONE)
            && addresses().stream()
                .allMatch(address -> address.matches("(localhost|127(\\.\\d+){3}):\\d+")));
  }

  /** Fails at once if no standalone master listens. Spark itself would try for a minute. */
  void requireListening() {
    if (url.startsWith(STANDALONE) && addresses().stream().noneMatch(Master::listens)) {
      throw new InputException(
          "no Spark master answers at "
              + url
              + ".\nStart it, or give the address that its log and its web page show.");
    }
  }

  private List<String> addresses() {
    return Stream.of(url.substring(STANDALONE.length()).split(",", -1)).toList();
  }

  private static boolean listens(String address) {
    int colon = address.lastIndexOf(':');
    int port = Integer.parseInt(address.substring(colon + 1));
    try {
      return Stream.of(InetAddress.getAllByName(address.substring(0, colon)))
          .anyMatch(host -> listens(host, port));
    } catch (UnknownHostException e) {
      return false;
    }
  }

  private static boolean listens(InetAddress host, int port) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), PATIENCE_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }
}
