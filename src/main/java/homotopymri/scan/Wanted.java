package homotopymri.scan;

import homotopymri.io.read.Role;

/** What is asked of a file: the array's role, and what else is known of its axes. Immutable. */
public final class Wanted {
  final Role role;
  final String axes;
  final int width;
  final int height;

  private Wanted(Role role, String axes, int width, int height) {
    this.role = role;
    this.axes = axes;
    this.width = width;
    this.height = height;
  }

  public static Wanted as(Role role) {
    return new Wanted(role, "", 0, 0);
  }

  /** The user's letters for the axes; empty leaves them to the format. */
  public Wanted withAxes(String letters) {
    return new Wanted(role, letters.trim(), width, height);
  }

  /** The size that another input has, which may show where the plane lies among the axes. */
  public Wanted near(int otherWidth, int otherHeight) {
    return new Wanted(role, axes, otherWidth, otherHeight);
  }
}
