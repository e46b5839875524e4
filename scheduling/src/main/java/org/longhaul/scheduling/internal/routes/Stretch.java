package org.longhaul.scheduling.internal.routes;

/**
 * Stops that follow each other in a route.
 *
 * @param group whose route it is. Unless it starts there, any group of the kind may have it
 * @param starts whether the route begins with them
 * @param ends whether it ends with them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Stretch(int group, int[] stops, boolean starts, boolean ends) {}
