package org.longhaul.experiments.internal.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes so many runs at a time on this machine, each in a child JVM. */
public record LocalExecutor(int slots) implements JobExecutor {
  @Override
  public void execute(List<Job> jobs, Consumer<RunResult> finished, BooleanSupplier cancelled) {
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean broken = new AtomicBoolean();
    Thread caller = Thread.currentThread();
    BooleanSupplier stop = () -> broken.get() || caller.isInterrupted() || cancelled.getAsBoolean();
    List<Throwable> faults = Collections.synchronizedList(new ArrayList<>());
    Runnable slot =
        () -> {
          try (ChildJvm child = ChildJvm.likeThis(slots)) {
            for (int i = next.getAndIncrement();
                i < jobs.size() && !stop.getAsBoolean();
                i = next.getAndIncrement()) {
              RunResult result = child.run(jobs.get(i), stop);
              if (result != null) {
                finished.accept(result);
              }
            }
          } catch (RuntimeException | Error fault) {
            broken.set(true);
            faults.add(fault);
          }
        };
    List<Thread> threads =
        Stream.generate(() -> new Thread(slot, "longhaul-slot"))
            .limit(Math.min(slots, jobs.size()))
            .toList();
    threads.forEach(Thread::start);
    awaitAll(threads, broken);
    if (!faults.isEmpty()) {
      throw faults.get(0) instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(faults.get(0));
    }
  }

  /** An interrupt stops the slots, which still end their children. */
  private static void awaitAll(List<Thread> threads, AtomicBoolean stop) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          stop.set(true);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
