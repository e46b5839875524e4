package org.longhaul.search.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Tour;

class ColumnPoolTest {
  private static final Tour FORWARDS = new Tour(0, new int[] {1, 3}, 10);
  private static final Tour BACKWARDS = new Tour(0, new int[] {3, 1}, 8);
  private static final Tour OTHER_GROUP = new Tour(1, new int[] {1, 3}, 5);

  @Test
  void theRouteThatWasMetLongestAgoMakesRoom() {
    ColumnPool pool = new ColumnPool(2);
    pool.addAll(List.of(FORWARDS, BACKWARDS));
    assertThat(pool.tours()).containsExactly(FORWARDS, BACKWARDS);
    pool.addAll(List.of(FORWARDS, OTHER_GROUP));
    assertThat(pool.tours()).containsExactly(FORWARDS, OTHER_GROUP);
  }

  @Test
  void aPoolOfBestOrdersKeepsOneLegalRouteForEachGroupAndSetOfStops() {
    ColumnPool pool = ColumnPool.ofBestOrders(10);
    Tour refused = new Tour(0, new int[] {5}, Double.NEGATIVE_INFINITY);
    pool.addAll(List.of(BACKWARDS, FORWARDS, OTHER_GROUP, BACKWARDS, refused));
    assertThat(pool.tours()).containsExactly(OTHER_GROUP, FORWARDS);
  }
}
