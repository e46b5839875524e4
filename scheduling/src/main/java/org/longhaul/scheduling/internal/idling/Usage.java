package org.longhaul.scheduling.internal.idling;

/**
 * The ticks of a timing that cost money.
 *
 * @param duty on duty
 * @param plain standing where there is no electricity
 * @param plugged standing at electrified places
 */
record Usage(double duty, double plain, double plugged) {}
