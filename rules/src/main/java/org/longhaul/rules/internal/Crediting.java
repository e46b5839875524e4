package org.longhaul.rules.internal;

import org.longhaul.rules.Clocks;

/**
 * Clocks under which a wait may earn the driver something, such as a shorter second half of a split
 * rest. A later start that takes the wait off can then make a timeline illegal.
 */
public interface Crediting extends Clocks {}
