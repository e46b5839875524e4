package org.longhaul.model.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.longhaul.model.InputException;

/** Collects what is wrong with one input, so that all of it is reported together. */
public final class Faults {
  /** Further faults are only counted. */
  private static final int MOST = 200;

  /**
   * One thing that is wrong.
   *
   * @param place a JSON path or a cell; empty for the input as a whole
   * @param owner such as {@code request "r1"}, or empty
   */
  public record Fault(String place, String owner, String text) {
    @Override
    public String toString() {
      return place.isEmpty()
          ? text
          : place + (owner.isEmpty() ? "" : " (" + owner + ")") + ": " + text;
    }
  }

  /**
   * Rides along as the cause of an {@link InputException}, for a reader that knows better places.
   */
  private static final class Details extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Faults faults;

    Details(Faults faults) {
      super(null, null, false, false);
      this.faults = faults;
    }
  }

  private final List<Fault> found = new ArrayList<>();
  private final Set<String> places = new HashSet<>();
  private long unlisted;

  /** An exception that {@link #attempt} can take apart again. */
  public static InputException single(String place, String owner, String text) {
    Faults faults = new Faults();
    faults.add(place, owner, text);
    return faults.exception();
  }

  public void add(String place, String owner, String text) {
    if (isFull()) {
      unlisted++;
    } else {
      found.add(new Fault(place, owner, text));
      places.add(place);
    }
  }

  public boolean any() {
    return !found.isEmpty();
  }

  /** Whether the text of another fault is wasted work. */
  public boolean isFull() {
    return found.size() >= MOST;
  }

  /** Returns the step's result, or notes its faults and returns the stand-in. */
  public <T> T attempt(Supplier<T> step, T standIn) {
    try {
      return step.get();
    } catch (InputException e) {
      absorb(e, UnaryOperator.identity());
      return standIn;
    }
  }

  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      absorb(e, UnaryOperator.identity());
    }
  }

  /**
   * Takes over an exception's faults. One at or below a place that is already faulty follows from
   * that, and is left out.
   */
  public void absorb(InputException exception, UnaryOperator<String> placeOf) {
    if (!(exception.getCause() instanceof Details details)) {
      add("", "", String.valueOf(exception.getMessage()));
      return;
    }
    if (details.faults == this) {
      return;
    }
    List<Fault> fresh =
        details.faults.found.stream()
            .map(fault -> new Fault(placeOf.apply(fault.place()), fault.owner(), fault.text()))
            .filter(fault -> !isFaulty(fault.place()))
            .toList();
    fresh.forEach(fault -> add(fault.place(), fault.owner(), fault.text()));
    unlisted += details.faults.unlisted;
  }

  /** These faults together with those of an exception, which may be this collection's own. */
  public InputException with(InputException other, UnaryOperator<String> placeOf) {
    absorb(other, placeOf);
    return exception();
  }

  public void throwIfAny() {
    if (any()) {
      throw exception();
    }
  }

  public InputException exception() {
    if (found.size() == 1) {
      return new InputException(found.get(0).toString(), new Details(this));
    }
    String list =
        found.stream()
            .map(fault -> "\n- " + fault.toString().replace("\n", "\n  "))
            .collect(Collectors.joining());
    String more = unlisted > 0 ? "\nand " + unlisted + " more." : "";
    return new InputException(
        (found.size() + unlisted) + " faults:" + list + more, new Details(this));
  }

  private boolean isFaulty(String place) {
    for (int end = place.length();
        end > 0;
        end = Math.max(place.lastIndexOf('.', end - 1), place.lastIndexOf('[', end - 1))) {
      if (places.contains(place.substring(0, end))) {
        return true;
      }
    }
    return false;
  }
}
