package org.longhaul.rules.internal;

import org.longhaul.rules.Period;

/**
 * Driving or service that one of a crew does while the other is free.
 *
 * @param driver 1 or 2
 */
public record Turn(int driver, Period period) {}
