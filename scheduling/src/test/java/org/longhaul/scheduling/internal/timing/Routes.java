package org.longhaul.scheduling.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.model.Visit;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.eu.EuLimits;

/** Seeded routes and limits, and plain labeling along them. */
final class Routes {
  private static final Pattern STOP =
      Pattern.compile("\"travel\":(\\d+),\"service\":(\\d+),\"windows\":\\[\\[(.*?)]]");

  private Routes() {}

  /** Routes with known answers, as JSON: every fifth, or in the thorough tier every one. */
  static List<String> known() throws IOException {
    try (InputStream in = Routes.class.getResourceAsStream("/routes.jsonl")) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      assertThat(lines).hasSize(1307);
      int step = Boolean.getBoolean("thorough") ? 1 : 5;
      return IntStream.range(0, lines.size())
          .filter(i -> i % step == 0)
          .mapToObj(lines::get)
          .toList();
    }
  }

  /** Those of a known route. */
  static List<Leg> legs(String line) {
    List<Leg> legs = new ArrayList<>();
    for (Matcher stop = STOP.matcher(line); stop.find(); ) {
      int[] windows =
          Arrays.stream(stop.group(3).split("\\D+")).mapToInt(Integer::parseInt).toArray();
      legs.add(
          new Leg()
              .set(
                  Integer.parseInt(stop.group(1)),
                  windows,
                  Integer.parseInt(stop.group(2)),
                  Leg.NEVER));
    }
    return legs;
  }

  /** Its start, or its finish under a rule set. */
  static int number(String line, String key) {
    Matcher value = Pattern.compile("\"" + key + "\":(\\d+|null)").matcher(line);
    assertThat(value.find()).isTrue();
    return value.group(1).equals("null") ? Leg.NEVER : Integer.parseInt(value.group(1));
  }

  /** Limits of a few ticks each, so that every timing can be tried. */
  static EuLimits smallLimits(Random random) {
    int stint = 2 + random.nextInt(3);
    int day = stint + random.nextInt(7);
    return new EuLimits(
        4 + random.nextInt(5),
        day,
        day - 1 + random.nextInt(8),
        1 + random.nextInt(3),
        stint,
        stint - 1 + random.nextInt(4),
        15 + random.nextInt(25),
        20 + random.nextInt(25));
  }

  /** A route whose times are of the order of a few units, with up to three windows at a stop. */
  static List<Leg> random(Random random, int unit) {
    List<Leg> legs = new ArrayList<>();
    int time = 0;
    for (int stops = 1 + random.nextInt(6); stops > 0; stops--) {
      int travel =
          random.nextInt(6) == 0 ? 0 : random.nextInt((random.nextInt(5) == 0 ? 20 : 6) * unit);
      int service = random.nextInt(2 * unit + 1);
      time += travel + random.nextInt(travel + 3 * unit);
      int[] windows = new int[2 * (1 + random.nextInt(3))];
      for (int i = 0, edge = time; i < windows.length; i++, edge += 1 + random.nextInt(6 * unit)) {
        windows[i] = edge;
      }
      int deadline =
          stops == 1 && random.nextInt(4) == 0 ? time + random.nextInt(15 * unit) : Leg.NEVER;
      legs.add(new Leg().set(travel, windows, service, deadline));
      time += service;
    }
    return legs;
  }

  static List<Call> calls(List<Leg> legs) {
    return legs.stream().map(leg -> new Call(leg, new Visit("r", true), "a", "b")).toList();
  }

  static int[] rested(Clocks clocks, int time) {
    int[] state = new int[clocks.width()];
    clocks.start(state, 0, time);
    return state;
  }

  static List<int[]> states(Front front, int width) {
    List<int[]> states = new ArrayList<>();
    for (int i = 0; i < front.size(); i++) {
      states.add(Arrays.copyOfRange(front.states(), i * width, (i + 1) * width));
    }
    return states;
  }

  static List<int[]> states(AuxiliaryNetwork network, int width) {
    List<int[]> states = Stream.generate(() -> new int[width]).limit(network.size()).toList();
    IntStream.range(0, states.size()).forEach(i -> network.copy(i, states.get(i), 0));
    return states;
  }

  /** The front after the legs. */
  static List<int[]> label(Clocks clocks, int[] start, List<Leg> legs) {
    List<int[]> states = List.of(start);
    Front out = new Front(clocks);
    for (Leg leg : legs) {
      Front all = new Front(clocks);
      for (int[] state : states) {
        clocks.extend(state, 0, leg, out);
        states(out, clocks.width()).forEach(next -> all.add(next, 0));
      }
      states = states(all, clocks.width());
    }
    return states;
  }

  /** The earliest finish, or {@link Leg#NEVER}. */
  static int finish(Clocks clocks, int[] start, List<Leg> legs) {
    return label(clocks, start, legs).stream().mapToInt(state -> state[0]).min().orElse(Leg.NEVER);
  }
}
