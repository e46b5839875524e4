package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Exit;
import org.longhaul.experiments.internal.runs.ResultFolder;

class BenchCommandTest {
  private static final Path TINY = Path.of("src/test/resources/awkward/there-and-back.json");

  @TempDir Path folder;
  @TempDir Path results;

  @BeforeEach
  void writeInstances() throws IOException {
    Files.copy(TINY, folder.resolve("tiny.json"));
    Files.writeString(folder.resolve("broken.json"), "{");
    Files.writeString(folder.resolve("notes.json"), "{\"by\": \"us\"}");
    Files.writeString(folder.resolve("known.csv"), "instance,best,high\ntiny,0,1e9\nbroken,,\n");
  }

  private Run bench(Object... more) {
    Stream<Object> here =
        Stream.of(more).anyMatch(folder::equals) ? Stream.of("--in-process") : Stream.of();
    return Run.of(
        Stream.of(Stream.of("bench", "-o", results), Stream.of(more), here)
            .flatMap(args -> args)
            .toArray());
  }

  @Test
  void runsAFolderOnceAndReprintsTheSameTables() {
    Run first = bench(folder, "--seeds", "1,2");
    assertThat(first.status()).isZero();
    assertThat(first.out()).contains("bad-input", "optimal").doesNotContain("notes", "known.csv");
    assertThat(first.err()).contains("[4/4] tiny, seed 2: optimal", "2 runs failed");
    assertThat(bench(folder, "--seeds", "1,2").err()).doesNotContain("/4]");
    assertThat(bench().out()).isEqualTo(first.out());
    assertThat(bench("--baseline", results).out()).contains("1 of 1 reached");
  }

  @Test
  void aMendedInstanceIsRunAgain() throws IOException {
    bench(folder);
    Files.copy(TINY, folder.resolve("broken.json"), StandardCopyOption.REPLACE_EXISTING);
    assertThat(bench(folder, "--csv").out()).contains("broken,1,optimal");
  }

  @Test
  void otherOptionsAreRefusedByName() {
    bench(folder, "--time-limit", 5, "--match", "^t");
    Run second = bench(folder, "--time-limit", 6, "--rules", "us-2013");
    assertThat(second.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(second.err()).contains("--time-limit was 5.0 and is now 6.0", "--rules was unset");
  }

  /** The release before stored runs under eu-basic, of instances that named no rules. */
  @Test
  void runsUnderTheFormerDefaultResumeOnlyUnderItsName() throws IOException {
    Files.copy(Path.of("../examples/triangle.json"), folder.resolve("plain.json"));
    bench(folder, "--match", "^p");
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).toList()) {
        Files.writeString(file, Files.readString(file).replace("eu-full", "eu-basic"));
      }
    }
    Run mixed = bench(folder, "--match", "^p", "--seeds", "1,2");
    assertThat(mixed.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(mixed.err()).contains("the default is now eu-full", "Give --rules eu-basic");
    Run named = bench(folder, "--match", "^p", "--seeds", "1,2", "--rules", "eu-basic");
    assertThat(named.err()).contains("[2/2] plain, seed 2").doesNotContain("seed 1");
  }

  /** A stored folder resumes only while the default options are spelt as they were. */
  @Test
  void theStoredOptionsKeepTheirSpelling() {
    bench(folder, "--match", "^t", "--threads", 1);
    assertThat(ResultFolder.read(results).get(0).options())
        .hasToString(
            "{--gap=0.0, --lp=highs, --method=exact, --node-limit=9223372036854775807, --profile=default, --scheduler=auto, --threads=1}");
  }

  @Test
  void aBoundBelowTheReferenceIsFlagged() {
    Path known = folder.resolve("known.csv");
    assertThat(bench(folder, "--match", "^t", "--reference", known).status()).isZero();
    Run high = bench("--reference", known, "--column", "high");
    assertThat(high.status()).isEqualTo(Exit.NO);
    assertThat(high.out()).contains("BOUND BELOW REFERENCE").doesNotContain("broken");
  }

  @Test
  void aSlipInTheOptionsIsFoundBeforeAnyRun() {
    assertThat(bench(folder, "--reference", folder.resolve("known.csv"), "--column", "x").err())
        .contains("no column", "high");
    assertThat(bench(folder, "--group", "(").err()).contains("not a regular expression");
    assertThat(bench(folder, "--match", "zzz").err()).contains("no instance to run");
    assertThat(bench("--time-limit", 1).err()).contains("no instances are named");
    assertThat(results).isEmptyDirectory();
  }
}
