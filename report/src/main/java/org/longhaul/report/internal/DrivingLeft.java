package org.longhaul.report.internal;

/**
 * How many minutes a driver may still drive. Infinite means no limit.
 *
 * @param stint without any time off
 * @param day before the next rest, with breaks
 * @param week with breaks and daily rests
 */
record DrivingLeft(double stint, double day, double week) {}
