package homotopymri.message;

/**
 * The refusal of a method to reconstruct samples that are in order, but not of a kind that it can
 * take. A study notes the reason, and goes on.
 */
public final class UnsuitableData extends InputError {
  private static final long serialVersionUID = 1L;

  public UnsuitableData(Object... parts) {
    super(parts);
  }
}
