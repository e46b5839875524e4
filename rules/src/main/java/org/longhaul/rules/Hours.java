package org.longhaul.rules;

/**
 * Local times of day, in minutes after midnight. They span midnight unless {@code until} is after
 * {@code from}.
 */
public record Hours(int from, int until) {}
