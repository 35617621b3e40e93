package homotopymri.options;

import homotopymri.message.OptionRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One option of a command, with its name, type, default and help. A {@link Group} creates it, and
 * its declaration completes it with the methods that return {@code this}. After that it never
 * changes.
 */
public final class Option<T> {
  /** What the text of an option means. It tells each front end how to ask for the value. */
  public enum Kind {
    VALUE,
    CHOICE,
    SWITCH,
    /** Text that is taken exactly as it is typed. */
    NAME,
    /** An array: a file on the command line, and an open image in ImageJ. */
    INPUT,
    /** A result: a file on the command line, and in ImageJ a switch for a window. */
    OUTPUT,
    FILE,
    FOLDER
  }

  /** The ways to give an option. */
  public enum FrontEnd {
    COMMAND_LINE,
    MACRO,
    DIALOG
  }

  /** In a dialog or a macro, the text that lets the program choose the value. */
  public static final String AUTO = "auto";

  public final String name;
  public final Kind kind;

  /** The label of its field in a dialog. */
  public final String label;

  final ValueType<T> type;

  private final String help;
  private final Set<FrontEnd> frontEnds = EnumSet.allOf(FrontEnd.class);
  private final List<String> flags = new ArrayList<>();
  private List<String> choices = Collections.emptyList();
  private String parameter = "FILE";
  private String key;
  private String defaultText = "";
  private Consumer<T> check = value -> {};
  private boolean many;
  private boolean required;
  private boolean positional;
  private boolean stored = true;
  private boolean dataSpecific;

  Option(String name, Kind kind, ValueType<T> type, String label, String help) {
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.label = label;
    this.help = help;
    key = name.replace('-', '_');
    flags.add("--" + name);
  }

  Option<T> byDefault(String text) {
    defaultText = text;
    return this;
  }

  /** {@code check} throws for a value that is out of range. */
  Option<T> checkedBy(Consumer<T> check) {
    this.check = check;
    return this;
  }

  Option<T> withChoices(String... words) {
    choices = Collections.unmodifiableList(Arrays.asList(words));
    return this;
  }

  /** What the command line's help calls its value. */
  Option<T> shownAs(String word) {
    parameter = word;
    return this;
  }

  Option<T> alsoSpelt(String other) {
    flags.add("--" + other);
    return this;
  }

  Option<T> macroKey(String other) {
    key = other;
    return this;
  }

  Option<T> commandLineOnly() {
    frontEnds.retainAll(EnumSet.of(FrontEnd.COMMAND_LINE));
    return this;
  }

  Option<T> imagejOnly() {
    frontEnds.remove(FrontEnd.COMMAND_LINE);
    return this;
  }

  Option<T> many() {
    many = true;
    return this;
  }

  Option<T> required() {
    required = true;
    return this;
  }

  /** Given on the command line without a flag. */
  Option<T> positional() {
    positional = true;
    return required();
  }

  /**
   * Leaves it out of a study's stored settings, because it changes no row or is recorded in another
   * way.
   */
  Option<T> notStored() {
    stored = false;
    return this;
  }

  /** Marks it as true of one input only, so that a dialog does not carry it over to the next. */
  Option<T> dataSpecific() {
    dataSpecific = true;
    return this;
  }

  public boolean isDataSpecific() {
    return dataSpecific;
  }

  /** A reference to this option, for use in a message. */
  public OptionRef ref() {
    return OptionRef.named(name);
  }

  public List<String> flags() {
    return Collections.unmodifiableList(flags);
  }

  public String key() {
    return key;
  }

  public String parameter() {
    return parameter;
  }

  /** The default as text; empty if there is none. */
  public String defaultText() {
    return defaultText;
  }

  public List<String> choices() {
    return choices;
  }

  public boolean isAvailableIn(FrontEnd frontEnd) {
    return frontEnds.contains(frontEnd);
  }

  public boolean isMany() {
    return many;
  }

  /** Whether commas separate its values. They do not separate paths, which may contain one. */
  public boolean isCommaSeparated() {
    return many && (kind == Kind.VALUE || kind == Kind.CHOICE);
  }

  public boolean isRequired() {
    return required;
  }

  public boolean isPositional() {
    return positional;
  }

  public boolean isStored() {
    return stored;
  }

  public String meaning() {
    return help;
  }

  /** Its meaning, its choices and its default, as sentences. */
  public String help() {
    return help
        + (choices.isEmpty()
            ? ""
            : (many ? " Any of: " : " One of: ") + String.join(", ", choices) + ".")
        + (defaultText.isEmpty() || kind == Kind.SWITCH
            ? ""
            : " The default is " + defaultText + ".");
  }

  /** Whether {@code text} gives no value, so that the default applies. */
  boolean isBlank(String text) {
    return ((kind == Kind.VALUE || kind == Kind.CHOICE) && text.trim().isEmpty())
        || (mayBeAuto() && text.trim().equalsIgnoreCase(AUTO));
  }

  /** Whether the program chooses the value if none is given. {@link #AUTO} asks for that. */
  public boolean mayBeAuto() {
    return (kind == Kind.VALUE || kind == Kind.CHOICE)
        && defaultText.isEmpty()
        && !many
        && !required;
  }

  T parse(String text) {
    T value = type.parse.apply(ref(), text);
    check.accept(value);
    return value;
  }

  /** The standard spelling of the value in {@code text}. Refuses text that is not a valid value. */
  String canonical(String text) {
    return type.show.apply(parse(text));
  }
}
