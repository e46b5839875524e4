package org.longhaul.lp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.internal.Program.Outcome;

class IntegerRunTest {
  @Test
  void workThatIgnoresTheStopIsAbandonedAndCleanedUpOnlyOnceItEnds() {
    CompletableFuture<Result> stubborn = new CompletableFuture<>();
    CompletableFuture<String> memory = new CompletableFuture<>();
    IntegerRun run = new IntegerRun(stop -> stubborn.join());

    assertThat(run.await(() -> true)).isNull();
    run.afterwards(() -> memory.complete("freed"));
    assertThat(memory).isNotDone();

    stubborn.complete(Result.of(Outcome.STOPPED));
    assertThat(memory.join()).isEqualTo("freed");
  }
}
