package org.longhaul.scheduling.internal.congestion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;

/**
 * The result of a search for departure times.
 *
 * @param timeline the best that was found; null if none
 * @param proved whether no timing is better or, with no timeline, none is legal
 */
public record Outcome(@Nullable List<Activity> timeline, boolean proved) {}
