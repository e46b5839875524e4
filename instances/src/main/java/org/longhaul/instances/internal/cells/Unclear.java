package org.longhaul.instances.internal.cells;

/**
 * A cell with more than one meaning. One answer settles its whole column or book, so the question
 * is put once. The message has no place.
 */
public final class Unclear extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The answer is the unit of the cell's column. Any other question is the name of a setting. */
  public static final String UNIT = "unit";

  private final String question;

  public Unclear(String question, String message) {
    super(message, null, false, false);
    this.question = question;
  }

  public String question() {
    return question;
  }
}
