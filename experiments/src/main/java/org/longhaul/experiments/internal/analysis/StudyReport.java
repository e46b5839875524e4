package org.longhaul.experiments.internal.analysis;

import java.util.List;
import java.util.function.Function;
import org.longhaul.experiments.internal.documents.Document;
import org.longhaul.experiments.internal.documents.Section;

/** Puts the report of a study together. */
public final class StudyReport {
  /** What gives the sections, in their order. A part that does not apply to a study gives none. */
  private static final List<Function<Study, List<Section>>> PARTS =
      List.of(
          Tallies::solved,
          Tallies::gaps,
          Laws::sections,
          Profiles::sections,
          Progression::sections,
          OperatorShares::sections,
          Tallies::spread,
          PaperTables::preprocessing,
          PaperTables::gapsOverSeeds,
          PaperTables::truckloads,
          Ledger::failures,
          Ledger::setups);

  private StudyReport() {}

  public static Document of(String title, Study study) {
    return new Document(
        title,
        Ledger.warnings(study),
        PARTS.stream().flatMap(part -> part.apply(study).stream()).toList(),
        Ledger.runs(study));
  }
}
