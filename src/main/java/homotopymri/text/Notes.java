package homotopymri.text;

/** Receives what the user should know about how their input was taken. */
public interface Notes {
  /** Discards everything. */
  Notes NONE = line -> {};

  void print(String line);

  /** A convention or a step that was chosen for the user, and that changes the image. One line. */
  default void guess(String message) {
    note(message);
  }

  /** Anything else that is worth knowing. */
  default void note(String message) {
    print("Note: " + message);
  }

  /** A sign that the input is not what the user meant. */
  default void warn(String message) {
    print("Warning: " + message);
  }
}
