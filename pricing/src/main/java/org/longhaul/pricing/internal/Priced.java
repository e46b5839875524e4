package org.longhaul.pricing.internal;

import java.util.List;
import org.longhaul.model.internal.Tour;

/**
 * What a pricing pass found.
 *
 * @param tours legal elementary routes that obey the restrictions and whose reduced profit is above
 *     the tolerance
 * @param bound by kind: no route of the kind has a greater reduced profit; infinite where the pass
 *     proved nothing. With no tours and no bound above the tolerance, column generation is over.
 * @param labels how many labels the pass made
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Priced(List<Tour> tours, double[] bound, long labels) {}
