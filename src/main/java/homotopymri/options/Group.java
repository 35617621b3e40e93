package homotopymri.options;

import homotopymri.text.Labels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Options that belong together, under one heading of a dialog. Declaring one adds it here. */
public final class Group {
  public final String heading;

  private final List<Option<?>> options = new ArrayList<>();

  Group(String heading) {
    this.heading = heading;
  }

  public List<Option<?>> options() {
    return Collections.unmodifiableList(options);
  }

  private <T> Option<T> add(Option<T> option) {
    options.add(option);
    return option;
  }

  Option<Double> number(String name, String label, String help) {
    return add(new Option<>(name, Option.Kind.VALUE, Type.NUMBER, "VALUE", label, help));
  }

  Option<Integer> whole(String name, String label, String help) {
    return add(new Option<>(name, Option.Kind.VALUE, Type.WHOLE, "N", label, help));
  }

  Option<Long> seed(String name, String label, String help) {
    return add(new Option<>(name, Option.Kind.VALUE, Type.LONG, "N", label, help));
  }

  Option<String> text(String name, String label, String help) {
    return add(new Option<>(name, Option.Kind.VALUE, Type.TEXT, "TEXT", label, help));
  }

  Option<Boolean> flag(String name, String label, String help) {
    return add(new Option<>(name, Option.Kind.SWITCH, Type.SWITCH, "", label, help))
        .byDefault("false");
  }

  <E extends Enum<E>> Option<E> choice(String name, Class<E> type, String label, String help) {
    return add(new Option<>(name, Option.Kind.CHOICE, Type.of(type), "NAME", label, help))
        .among(Labels.all(type));
  }

  /** An input, an output, a file, a folder or a name. */
  Option<String> place(String name, Option.Kind kind, String label, String help) {
    return add(
        new Option<>(
            name, kind, Type.TEXT, kind == Option.Kind.FOLDER ? "DIR" : "FILE", label, help));
  }
}
