package org.longhaul.pricing.internal;

/**
 * The best route of a group in a relaxation. It may serve a request again, and break the rules.
 *
 * @param reducedProfit no legal route of the group has a greater one
 * @param stops a route that comes close to that; none if it is not above 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RelaxedRoute(int group, double reducedProfit, int[] stops) {}
