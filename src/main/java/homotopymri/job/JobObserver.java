package homotopymri.job;

import homotopymri.array.Plane;

/** A receiver of a job's images while they are made. Any thread may call it. */
public interface JobObserver {
  /** Takes the image of the path slice at a step, which is counted from 0. */
  void step(int index, Plane image);

  void finished(SampledSlice sampled, SliceResult result);
}
