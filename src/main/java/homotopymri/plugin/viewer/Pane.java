package homotopymri.plugin.viewer;

import java.util.Objects;

/** One pane of the viewer: a layer of one run. Immutable. */
public final class Pane {
  public final Layer layer;

  /** The run's index among those of the viewer. */
  public final int run;

  public Pane(Layer layer, int run) {
    this.layer = layer;
    this.run = run;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Pane && layer == ((Pane) other).layer && run == ((Pane) other).run;
  }

  @Override
  public int hashCode() {
    return Objects.hash(layer, run);
  }
}
