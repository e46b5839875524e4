package org.longhaul.model;

/**
 * The minutes in which a service may start, both ends included. A close above two years means no
 * end.
 */
public record Window(double open, double close) {}
