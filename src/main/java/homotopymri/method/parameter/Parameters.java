package homotopymri.method.parameter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The values that a user has set. A method has its own default for any other. Immutable. */
public final class Parameters {
  public static final Parameters NONE = new Parameters(Collections.emptyMap());

  private final Map<Parameter<?>, Object> values;

  private Parameters(Map<Parameter<?>, Object> values) {
    this.values = values;
  }

  public <T> Parameters with(Parameter<T> parameter, T value) {
    Map<Parameter<?>, Object> changed = new LinkedHashMap<>(values);
    changed.put(parameter, value);
    return new Parameters(changed);
  }

  /**
   * Without this parameter if it has this value. Any method accepts a default that is spelt out.
   */
  public <T> Parameters unless(Parameter<T> parameter, T usual) {
    Map<Parameter<?>, Object> changed = new LinkedHashMap<>(values);
    changed.remove(parameter, usual);
    return new Parameters(changed);
  }

  @SuppressWarnings("unchecked") // A value is only ever stored under a key of its own type.
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) values.get(parameter));
  }

  /** The parameters that are set. */
  public Set<Parameter<?>> given() {
    return Collections.unmodifiableSet(values.keySet());
  }
}
