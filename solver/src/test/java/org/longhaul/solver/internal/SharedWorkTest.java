package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.longhaul.search.internal.SharedWork;

class SharedWorkTest {
  private final SharedWork work = new SharedWork();

  @Test
  void theCallerDoesAllThatNoOtherThreadTakes() {
    assertThat(work.map(List.of(1, 2, 3), item -> 2 * item)).containsExactly(2, 4, 6);
  }

  @Test
  void anotherThreadTakesThePartsThatWait() {
    Thread caller = Thread.currentThread();

    List<Boolean> own =
        work.map(
            List.of(true, false),
            first -> {
              if (first) {
                CompletableFuture.runAsync(work::help).join();
              }
              return Thread.currentThread().equals(caller);
            });

    assertThat(own).containsExactly(true, false);
  }

  @Test
  void aFaultInAnotherThreadReachesTheCaller() {
    assertThatThrownBy(
            () ->
                work.map(
                    List.of(1, 0),
                    item -> {
                      if (item == 1) {
                        CompletableFuture.runAsync(work::help).join();
                      }
                      return 1 / item;
                    }))
        .isInstanceOf(ArithmeticException.class);
  }
}
