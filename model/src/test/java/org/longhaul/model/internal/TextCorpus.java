package org.longhaul.model.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Files as planners save them: mostly digits, with a few names that are not ASCII. */
final class TextCorpus {
  record Sample(String kind, String text, byte[] bytes) {}

  private static final List<String> PLAIN = List.of("Oslo", "Bergen", "Hamburg", "Lyon", "Denver");
  private static final List<String> WESTERN =
      List.of(
          ("Malmö,Tromsø,Köln,Besançon,Århus,Düsseldorf,Gießen,Orléans,Nîmes,A Coruña,Málaga,"
                  + "São João,Forlì,Liège,Jyväskylä,Ærøskøbing,Växjö,Bodø,Zürich,Mœurs,12 €,£40,"
                  + "L’Aquila,Nord – Süd,4 °C,m³")
              .split(","));
  private static final List<String> EASTERN = List.of("Łódź", "Győr", "Plzeň", "София", "東京", "🚚");

  private static final List<String> HEADERS =
      List.of("from;to", "från;till", "départ;arrivée", "von;nach");

  private TextCorpus() {}

  static List<Sample> samples() {
    Random random = new Random(1);
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      int rows = 1 + random.nextInt(i % 2 == 0 ? 3 : 40);
      String western = i % 5 == 0 ? dense(random, rows) : file(random, rows, WESTERN);
      String any = i % 4 == 0 ? file(random, rows, EASTERN) : western;
      samples.add(sample("Windows-1252", western, "windows-1252", ""));
      samples.add(sample("UTF-8", any, "UTF-8", ""));
      if (i < 40) {
        String order = i % 3 == 0 ? "UTF-16BE" : "UTF-16LE";
        samples.add(sample("ASCII", file(random, rows, PLAIN), "US-ASCII", ""));
        samples.add(sample("UTF-8 with a mark", any, "UTF-8", "\uFEFF"));
        samples.add(sample("UTF-16 with a mark", any, order, "\uFEFF"));
        samples.add(sample("UTF-16", any, order, ""));
      }
      if (i < 20) {
        String late = file(random, 3000, PLAIN) + western;
        samples.add(sample("Windows-1252, names late", late, "windows-1252", ""));
        samples.add(sample("UTF-8, names late", late, "UTF-8", ""));
      }
    }
    return samples;
  }

  private static Sample sample(String kind, String text, String charset, String mark) {
    return new Sample(kind, text, (mark + text).getBytes(Charset.forName(charset)));
  }

  /** A table with one of the names in its first row, and in about every fourth row after it. */
  private static String file(Random random, int rows, List<String> names) {
    String separator = pick(random, List.of(",", ";", "\t"));
    StringBuilder text = new StringBuilder(String.join(separator, "id", "from", "to", "revenue"));
    for (int row = 0; row < rows; row++) {
      String from = pick(random, row == 0 || random.nextInt(4) == 0 ? names : PLAIN);
      String revenue = Integer.toString(random.nextInt(3000));
      text.append("\r\n")
          .append(String.join(separator, "r" + row, from, pick(random, PLAIN), revenue));
    }
    return text + "\r\n";
  }

  /** A list of places with little else: the hardest for a detector that knows other alphabets. */
  private static String dense(Random random, int rows) {
    StringBuilder text = new StringBuilder(pick(random, HEADERS));
    for (int row = 0; row < rows; row++) {
      text.append('\n').append(pick(random, WESTERN)).append(';').append(pick(random, WESTERN));
    }
    return text.toString();
  }

  private static String pick(Random random, List<String> words) {
    return words.get(random.nextInt(words.size()));
  }
}
