package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.longhaul.rules.RuleSet;

/** Names inputs by their content, so that a campaign notices an edit and ignores a move. */
public final class Fingerprints {
  private static final int DIGITS = 12;

  private Fingerprints() {}

  /** The set's name, and for a rule file the start of its text's hash. */
  public static String of(RuleSet rules) {
    String source = rules.source();
    return source == null
        ? rules.name()
        : rules.name() + " " + brief(sha256(source.getBytes(StandardCharsets.UTF_8)));
  }

  public static String of(List<Path> files) {
    return files.stream().map(f -> brief(sha256(f))).sorted().collect(Collectors.joining(" "));
  }

  /** Empty for a file that cannot be read. The run then fails, and records why. */
  public static String sha256(Path file) {
    try {
      return sha256(Files.readAllBytes(file));
    } catch (IOException e) {
      return "";
    }
  }

  /** Of one file's bytes alone, or of the names and digests of several; empty for none. */
  public static String sha256(Map<String, byte[]> files) {
    if (files.size() <= 1) {
      return files.values().stream().map(Fingerprints::sha256).findFirst().orElse("");
    }
    StringBuilder all = new StringBuilder();
    new TreeMap<>(files)
        .forEach((name, bytes) -> all.append(name).append(' ').append(sha256(bytes)).append('\n'));
    return sha256(all.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String brief(String hash) {
    return "sha256:" + hash.substring(0, Math.min(DIGITS, hash.length()));
  }
}
