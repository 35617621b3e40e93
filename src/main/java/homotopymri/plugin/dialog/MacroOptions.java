package homotopymri.plugin.dialog;

import homotopymri.BadInputException;
import homotopymri.options.Option;
import ij.plugin.frame.Recorder;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parser and recorder of the options in a macro's {@code run(command, options)}. ImageJ's own
 * parser ignores a misspelt key, and confuses a key with a longer one that ends in it. This one
 * refuses unknown keys, and matches whole keys.
 */
public final class MacroOptions {
  /** A bracketed value ends at the bracket before the next option, so it may hold brackets. */
  private static final Pattern OPTION =
      Pattern.compile(
          "\\s*(\\w+)(?:=(?:\\[(.*?)\\](?=(?:\\s+\\w+)*\\s*$|(?:\\s+\\w+)+=)|'([^']*)'|(\\S*)))?(?=\\s|$)",
          Pattern.DOTALL);

  private MacroOptions() {}

  public static void parse(String options, Collection<Field> fields) {
    String text = options.trim();
    Matcher option = OPTION.matcher(text);
    for (int at = 0; at < text.length(); at = option.end()) {
      if (!option.region(at, text.length()).lookingAt()) {
        throw new BadInputException(
            "Cannot read the options from '"
                + text.substring(at).trim()
                + "' on. Write key=value, or key=[a value with spaces].");
      }
      Optional<String> value =
          Stream.of(2, 3, 4).map(option::group).filter(Objects::nonNull).findFirst();
      set(find(option.group(1), fields), value);
    }
  }

  private static void set(Field field, Optional<String> value) {
    String text = value.orElse("true");
    if (field.isCheckbox() && !text.matches("true|false|0|1")) {
      throw new BadInputException(
          "The option " + field.key + " takes no value. Write it alone, or leave it out.");
    }
    if (!field.isCheckbox() && !value.isPresent()) {
      throw new BadInputException(
          "The option " + field.key + " needs a value. Write " + field.key + "=value.");
    }
    field.value = field.isCheckbox() && text.matches("false|0") ? "" : text;
  }

  private static Field find(String key, Collection<Field> fields) {
    String wanted = key.toLowerCase(Locale.ROOT).replace("center", "centre");
    for (Field field : fields) {
      if (field.key.equals(wanted)) {
        return field;
      }
    }
    throw new BadInputException(
        "There is no option '"
            + key
            + "'. Put a value with spaces in [brackets]. The options are: "
            + fields.stream().map(field -> field.key).collect(Collectors.joining(", ", "", ".")));
  }

  static void record(Field field) {
    if (field.isCheckbox() && field.isSet()) {
      Recorder.recordOption(field.key);
    } else if (!field.resolved().equals(field.macroDefault)
        || (field.isSet() && !field.value.equals(Option.AUTO))) {
      record(field.key, field.resolved());
    }
  }

  public static void record(String key, String value) {
    // The recorder brackets a value only if it has a space.
    boolean plain = value.contains(" ") || value.matches("[^\\['&].*");
    Recorder.recordOption(key, plain ? value : "[" + value + "]");
  }
}
