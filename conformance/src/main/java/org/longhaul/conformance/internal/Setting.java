package org.longhaul.conformance.internal;

import org.longhaul.rules.RuleSet;

/**
 * The law of one vehicle, as the kit tests it.
 *
 * @param from no route starts before this minute
 * @param about what sets it apart from a rested driver's, for a report; empty if nothing does
 */
record Setting(RuleSet rules, int from, String about) {}
