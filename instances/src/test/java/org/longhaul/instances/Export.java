package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Vehicle;

/** A folder of CSV files around one road, from Hamburg to Berlin. A ~ in a text ends a line. */
record Export(Path folder) {
  Export {
    write(folder, "orders", "id,price,from,to~A,900,Hamburg,Berlin");
    write(folder, "trucks", "id,start~T1,Hamburg");
    write(folder, "roads", "from,to,minutes,km~Hamburg,Berlin,240,290~Berlin,Hamburg,240,290");
    write(folder, "settings", "setting,value~time zone,Europe/Berlin");
  }

  private static void write(Path folder, String name, String text) {
    try {
      if (text == null) {
        Files.delete(folder.resolve(name + ".csv"));
      } else {
        Files.writeString(folder.resolve(name + ".csv"), text.replace('~', '\n'));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Null removes the file. */
  Export with(String name, String text) {
    write(folder, name, text);
    return this;
  }

  /** Adds columns to the one order. Semicolons divide them. */
  Export order(String headers, String cells) {
    return with("orders", "id;price;from;to;" + headers + "~A;900;Hamburg;Berlin;" + cells);
  }

  Export truck(String headers, String cells) {
    return with("trucks", "id;start;" + headers + "~T1;Hamburg;" + cells);
  }

  Export mapped(String lines) {
    return with("own.mapping", "sheet,column,meaning,unit,if empty~" + lines);
  }

  Instance read() {
    Path mapping = folder.resolve("own.mapping.csv");
    return InstanceFiles.read(
        folder, ReadOptions.defaults().withMapping(Files.exists(mapping) ? mapping : null));
  }

  Request request() {
    return read().requests().get(0);
  }

  Vehicle vehicle() {
    return read().vehicles().get(0);
  }

  void isRefused(String... words) {
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }
}
