package org.longhaul.experiments.internal.campaigns;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.longhaul.experiments.internal.runs.InstanceFile;
import org.longhaul.instances.InstanceFiles;
import org.longhaul.instances.internal.generator.Geography;
import org.longhaul.instances.internal.generator.PdtdspGenerator;
import org.longhaul.instances.internal.generator.PdtdspName;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.internal.files.YamlEntry;

/** A campaign's list of instances: files, folders, patterns, and names for the generator. */
final class InstanceSources {
  private static final List<String> PATH_KEYS = List.of("path", "match", "customers");
  private static final List<String> GENERATOR_KEYS =
      List.of("generate", "names", "match", "seed", "weeks");
  private static final Pattern GENERATED = Pattern.compile("(?i)\\d+D\\d+R[^./\\\\*?]*");
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  /** Looks at the disk, or generates, only when it is asked. */
  private record Source(
      YamlEntry entry,
      Predicate<String> match,
      Function<Predicate<String>, List<InstanceFile>> finder) {}

  private final CampaignFile campaign;
  private final YamlEntry list;
  private final List<Source> sources = new ArrayList<>();

  InstanceSources(CampaignFile campaign, YamlEntry list) {
    this.campaign = campaign;
    this.list = list;
    for (YamlEntry item : list.items()) {
      if (item.isMapping()) {
        sources.add(item.entries().containsKey("generate") ? generator(item) : stored(item));
      } else if (GENERATED.matcher(item.text()).matches() && !Files.exists(campaign.path(item))) {
        List<PdtdspName> name = List.of(nameIn(item));
        sources.add(new Source(item, any -> true, wanted -> generate(name, 1, 1, wanted)));
      } else {
        sources.add(
            new Source(item, any -> true, wanted -> InstanceFile.in(paths(item), List.of())));
      }
    }
    if (sources.isEmpty()) {
      throw list.fault(
          "the list is empty.\nGive files, folders, patterns or the generator's names.");
    }
  }

  List<InstanceFile> find(Predicate<String> wanted) {
    List<InstanceFile> all = new ArrayList<>();
    for (Source source : sources) {
      Predicate<String> both = source.match().and(wanted);
      List<InstanceFile> found = source.entry().blame(() -> source.finder().apply(both));
      // What the command line narrows away is no slip in the file.
      boolean generated =
          source.entry().isMapping()
              ? source.entry().entries().containsKey("generate")
              : GENERATED.matcher(source.entry().text()).matches();
      if (!generated && found.stream().map(InstanceFile::name).noneMatch(source.match())) {
        throw source
            .entry()
            .fault(
                "this gives no instance.\nA folder needs .json instances or files of a public set directly in it, with names that fit any match.");
      }
      found.stream().filter(file -> both.test(file.name())).forEach(all::add);
    }
    if (all.isEmpty()) {
      throw list.fault("no instance to run has a name that fits --match.");
    }
    return list.blame(() -> InstanceFile.ordered(all));
  }

  private Source stored(YamlEntry item) {
    Map<String, YamlEntry> keys =
        item.entries(
            item.entries().containsKey("path")
                ? PATH_KEYS
                : Stream.concat(PATH_KEYS.stream(), GENERATOR_KEYS.stream()).distinct().toList());
    YamlEntry path = keys.get("path");
    if (path == null) {
      throw item.fault("it has neither \"path\" nor \"generate\".\nGive one of them.");
    }
    YamlEntry customers = keys.get("customers");
    List<Integer> cuts =
        customers == null
            ? List.of()
            : customers.items().stream().map(cut -> number(cut, 1)).toList();
    return new Source(path, match(keys), wanted -> InstanceFile.in(paths(path), cuts));
  }

  private static Source generator(YamlEntry item) {
    Map<String, YamlEntry> keys = item.entries(GENERATOR_KEYS);
    YamlEntry family = Objects.requireNonNull(keys.get("generate"));
    if (!family.text().equalsIgnoreCase("pdtdsp")) {
      throw family.fault(
          Names.quote(family.text())
              + " is not pdtdsp, the one family that a campaign can generate.\nWrite other families with longhaul generate, and name their folder.");
    }
    YamlEntry listed = keys.get("names");
    List<PdtdspName> names =
        listed == null
            ? PdtdspName.benchmark()
            : listed.items().stream().map(InstanceSources::nameIn).toList();
    Predicate<String> match = match(keys);
    if (names.stream().map(PdtdspName::toString).noneMatch(match)) {
      throw keys.getOrDefault("match", item)
          .fault(
              "this gives no instance.\nThe names look like 1D100R20V12-24T1-10W, and longhaul generate pdtdsp --list prints them.");
    }
    YamlEntry seed = keys.get("seed");
    YamlEntry weeks = keys.get("weeks");
    int drawn = seed == null ? 1 : number(seed, 0);
    int length = weeks == null ? 1 : number(weeks, 1);
    return new Source(item, match, wanted -> generate(names, drawn, length, wanted));
  }

  private static List<InstanceFile> generate(
      List<PdtdspName> names, long seed, int weeks, Predicate<String> wanted) {
    PdtdspGenerator generator = new PdtdspGenerator(Geography.norway(), seed, null);
    return names.stream()
        .filter(name -> wanted.test(name.toString()))
        .map(
            name ->
                InstanceFile.generated(
                    name.toString(),
                    () ->
                        InstanceFiles.toJson(generator.generate(name, weeks))
                            .getBytes(StandardCharsets.UTF_8)))
        .toList();
  }

  /** The path itself, or the instance files that fit it as a pattern. */
  private List<Path> paths(YamlEntry entry) {
    String text = entry.text().replace('\\', '/');
    Matcher wildcard = WILDCARD.matcher(text);
    if (!wildcard.find()) {
      return List.of(campaign.path(entry));
    }
    int split = text.lastIndexOf('/', wildcard.start()) + 1;
    Path folder = campaign.path(text.substring(0, split) + ".", entry);
    String glob = text.substring(split);
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      PathMatcher fits =
          folder.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
      return files
          .filter(file -> fits.matches(folder.relativize(file)) && InstanceFile.mayBeOne(file))
          .sorted()
          .toList();
    } catch (PatternSyntaxException e) {
      throw new InputException(Names.quote(text) + " is not a pattern: " + e.getDescription(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          folder
              + (Files.exists(folder)
                  ? ": this folder cannot be read."
                  : ": there is no such folder."),
          e);
    }
  }

  private static PdtdspName nameIn(YamlEntry entry) {
    return entry.blame(() -> PdtdspName.parse(entry.text()));
  }

  private static Predicate<String> match(Map<String, YamlEntry> keys) {
    YamlEntry entry = keys.get("match");
    if (entry == null) {
      return any -> true;
    }
    try {
      return Pattern.compile(entry.text()).asPredicate();
    } catch (PatternSyntaxException e) {
      throw entry.fault(
          Names.quote(entry.text()) + " is not a regular expression: " + e.getDescription());
    }
  }

  private static int number(YamlEntry entry, int least) {
    if (!entry.text().matches("\\d{1,9}") || Integer.parseInt(entry.text()) < least) {
      throw entry.fault(
          Names.quote(entry.text())
              + " does not fit here.\nGive a whole number of at least "
              + least
              + ".");
    }
    return Integer.parseInt(entry.text());
  }
}
