package org.longhaul.rules.internal.eu.days;

import static org.longhaul.rules.internal.eu.days.FlexibleSteps.HALF;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.OFF;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.has;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Pause;

/**
 * One way to count a period off: a head, which takes any extra time, and where a period may count
 * as several, the first parts that follow it.
 */
public record FlexiblePause(List<Piece> pieces, int length) {
  /** What time off can count as. */
  public enum Piece {
    REST,
    SHORT_REST,
    /** The first part of a rest, which is also a break. */
    REST_PART,
    /** The first part of a rest, which is also the first part of a break. */
    BOTH_PARTS,
    BREAK,
    SECOND_PART,
    FIRST_PART;

    /** The least length; 0 if the rules have no such piece. */
    int length(FlexibleSteps steps) {
      return switch (this) {
        case REST -> steps.rest;
        case SHORT_REST -> steps.shortRest < steps.rest ? steps.shortRest : 0;
        case REST_PART -> steps.restPart;
        case BOTH_PARTS -> steps.firstPart > 0 ? steps.restPart : 0;
        case BREAK -> steps.breakLength;
        case SECOND_PART -> steps.firstPart > 0 ? steps.secondPart : 0;
        case FIRST_PART -> steps.firstPart;
      };
    }

    boolean endsDay() {
      return this == REST || this == SHORT_REST;
    }

    boolean take(FlexibleSteps steps, int[] state, int at, int ticks) {
      return switch (this) {
        case REST, SHORT_REST -> steps.rest(state, at, ticks, this == REST);
        case REST_PART -> steps.pause(state, at, ticks, true, true);
        case BOTH_PARTS -> steps.pause(state, at, ticks, false, true);
        case BREAK -> steps.pause(state, at, ticks, true, false);
        case SECOND_PART -> has(state, at, HALF) && steps.pause(state, at, ticks, true, false);
        case FIRST_PART -> steps.pause(state, at, ticks, false, false);
      };
    }
  }

  /** Every kind that the rules have. */
  public static List<FlexiblePause> all(FlexibleSteps steps) {
    List<List<Piece>> kinds = new ArrayList<>();
    for (Piece head : Piece.values()) {
      kinds.add(List.of(head));
      if (steps.several && head != Piece.FIRST_PART && head != Piece.BOTH_PARTS) {
        kinds.add(List.of(head, Piece.FIRST_PART));
      }
      if (steps.several && head.endsDay()) {
        kinds.add(List.of(head, Piece.REST_PART));
        kinds.add(List.of(head, Piece.BOTH_PARTS));
        kinds.add(List.of(head, Piece.REST_PART, Piece.FIRST_PART));
      }
    }
    return kinds.stream()
        .filter(kind -> kind.stream().allMatch(piece -> piece.length(steps) > 0))
        .map(kind -> new FlexiblePause(kind, kind.stream().mapToInt(p -> p.length(steps)).sum()))
        .toList();
  }

  Pause shown() {
    return new Pause(pieces.get(0).endsDay() ? Activity.Type.REST : Activity.Type.BREAK, length);
  }

  boolean take(FlexibleSteps steps, int[] state, int at, int ticks) {
    boolean legal = !has(state, at, OFF);
    for (int i = 0; legal && i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      legal = piece.take(steps, state, at, piece.length(steps) + (i == 0 ? ticks - length : 0));
    }
    return legal;
  }
}
