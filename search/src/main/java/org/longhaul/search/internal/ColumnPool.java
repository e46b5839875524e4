package org.longhaul.search.internal;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.longhaul.model.internal.Tour;

/** The most recent routes: the oldest make room for new ones. Any thread may write and read it. */
public final class ColumnPool {
  private final int capacity;
  private final boolean bestOrderOnly;
  private final Long2ObjectLinkedOpenHashMap<Tour> tours = new Long2ObjectLinkedOpenHashMap<>();

  /** A pool that keeps each order of the same stops. */
  public ColumnPool(int capacity) {
    this(capacity, false);
  }

  private ColumnPool(int capacity, boolean bestOrderOnly) {
    this.capacity = capacity;
    this.bestOrderOnly = bestOrderOnly;
  }

  /** A pool that keeps only the most profitable route for each group and set of requests. */
  public static ColumnPool ofBestOrders(int capacity) {
    return new ColumnPool(capacity, true);
  }

  /** A route that has no legal timing, and so a profit of minus infinity, is left out. */
  public synchronized void add(Tour tour) {
    if (tour.profit() == Double.NEGATIVE_INFINITY) {
      return;
    }
    long key = key(tour);
    Tour known = tours.getAndMoveToLast(key);
    if (known == null || !bestOrderOnly || known.profit() < tour.profit()) {
      tours.put(key, tour);
    }
    if (tours.size() > capacity) {
      tours.removeFirst();
    }
  }

  public synchronized void addAll(Collection<Tour> added) {
    added.forEach(this::add);
  }

  /** A copy, the oldest first. */
  public synchronized List<Tour> tours() {
    return new ArrayList<>(tours.values());
  }

  public synchronized int size() {
    return tours.size();
  }

  /** A rare clash of keys loses a route. No proof rests on what a pool holds. */
  private long key(Tour tour) {
    long key = HashCommon.murmurHash3(-1L - tour.group());
    for (int i = 0; i < tour.stops().length; i++) {
      long position = bestOrderOnly ? 0 : i;
      key += HashCommon.murmurHash3((position << 32) + 1 + tour.stops()[i]);
    }
    return key;
  }
}
