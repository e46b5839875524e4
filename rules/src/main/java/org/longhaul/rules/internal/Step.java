package org.longhaul.rules.internal;

/**
 * One arc of a path through the {@link AuxiliaryNetwork}.
 *
 * @param value the ticks driven, the kind of pause, or the index of the window served in
 * @param extra the ticks by which a pause outlasts its least length
 */
public record Step(Action action, int value, int extra) {
  /** What the driver does. */
  public enum Action {
    DRIVE,
    PAUSE,
    SERVE
  }
}
