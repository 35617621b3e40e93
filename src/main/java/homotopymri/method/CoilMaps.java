package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.coils.Calibration;
import homotopymri.coils.Espirit;
import homotopymri.coils.GivenMaps;
import homotopymri.coils.VirtualCoils;
import homotopymri.kernel.MeasuredPoints;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.ArrayList;
import java.util.List;

/** Finds a slice's coil maps from the best source that it has. */
final class CoilMaps {
  private CoilMaps() {}

  /** Indexed [set][coil], for the virtual coils. */
  static ComplexPlane[][] of(
      Samples samples, VirtualCoils coils, Remarks remarks, Workers workers) {
    if (!samples.maps.isEmpty()) {
      List<ComplexPlane> mixed = new ArrayList<>();
      for (int first = 0; first < samples.maps.size(); first += samples.coils.size()) {
        mixed.addAll(coils.mix(samples.maps.subList(first, first + samples.coils.size())));
      }
      return GivenMaps.orthonormalise(mixed, coils.kspace.size());
    }
    Mask mask = samples.mask;
    List<ComplexPlane> source = coils.kspace;
    Calibration block = Calibration.find(mask);
    if (!samples.calibration.isEmpty()) {
      List<ComplexPlane> apart =
          coils.mix(Planes.scaled(samples.calibration, 1 / Planes.unit(samples.calibration)));
      Calibration ofApart = Calibration.find(Mask.of(MeasuredPoints.of(apart)));
      if (ofApart.suffices(mask) || ofApart.narrowest() >= block.narrowest()) {
        source = apart;
        block = ofApart;
      }
    }
    if (!block.suffices(mask)) {
      explain(block, mask, remarks);
      source = SelfCalibration.complete(coils.kspace, mask, source, workers);
      block = Calibration.whole(source);
    }
    return Espirit.maps(source, block, mask.width(), mask.height(), workers);
  }

  private static void explain(Calibration block, Mask mask, Remarks remarks) {
    remarks.notes.add(
        "The fully sampled centre of k-space is "
            + block.describe()
            + ", too small for coil maps, so they are estimated together with the image."
            + " --calibration or --maps gives others.");
  }
}
