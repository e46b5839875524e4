package org.longhaul.search.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.longhaul.model.internal.Tour;

/** The most recent routes of a solve, from any search. Any thread may write and read it. */
public final class ColumnPool {
  private final int capacity;
  private final Set<Tour> tours = new LinkedHashSet<>();

  public ColumnPool(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void addAll(Collection<Tour> added) {
    for (Tour tour : added) {
      tours.remove(tour);
      tours.add(tour);
    }
    Iterator<Tour> oldest = tours.iterator();
    while (tours.size() > capacity) {
      oldest.next();
      oldest.remove();
    }
  }

  public synchronized List<Tour> tours() {
    return new ArrayList<>(tours);
  }

  public synchronized int size() {
    return tours.size();
  }
}
