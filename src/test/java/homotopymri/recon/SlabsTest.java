package homotopymri.recon;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.method.MethodResult;
import homotopymri.solver.SolutionPath;
import homotopymri.solver.Step;
import homotopymri.solver.StopReason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The cross-fade between slabs, on results whose values tell which slab they came from. */
class SlabsTest {
  private static Reconstruction result(float re, float im, int slab) {
    ComplexPlane image =
        new ComplexPlane(Plane.of(1, 1, new float[] {re}), Plane.of(1, 1, new float[] {im}));
    SolutionPath path = new SolutionPath(List.of(), new Step(0, 1, 0, 1, 1), StopReason.NO_PATH);
    return new Reconstruction(
        new MethodResult(List.of(image), plane -> List.of(image), im == 0, path, slab, 1),
        0,
        new PlaneEvidence(),
        new DeduplicatingLog(Notes.NONE));
  }

  /** Twenty planes in two slabs of twelve, which share the four planes in the middle. */
  private static List<Reconstruction> faded(Reconstruction first, Reconstruction second) {
    Slabs slabs = new Slabs(20, 12);
    List<Reconstruction> finished = new ArrayList<>();
    slabs.add(0, Collections.nCopies(12, first), finished::add);
    assertThat(finished).hasSize(8);
    slabs.add(1, Collections.nCopies(12, second), finished::add);
    assertThat(finished).hasSize(20);
    return finished.subList(7, 13);
  }

  @Test
  void aRealImageFadesEvenlyFromTheEarlierSlabToTheLaterOne() {
    List<Reconstruction> faded = faded(result(-8, 0, 0), result(8, 0, 1));
    assertThat(faded)
        .extracting(plane -> plane.image().get(0, 0))
        .containsExactly(-8f, -6f, -2f, 2f, 6f, 8f);
    assertThat(faded).allMatch(Reconstruction::isReal);
  }

  @Test
  void aComplexImageFadesItsMagnitudeAndTakesAllElseFromTheNearerSlab() {
    List<Reconstruction> faded = faded(result(0, 8, 0), result(0, -16, 1));
    assertThat(faded)
        .extracting(plane -> plane.complexImage().imaginary().get(0, 0))
        .containsExactly(8f, 9f, 11f, -13f, -15f, -16f);
    assertThat(faded)
        .extracting(Reconstruction::noiseLevel)
        .containsExactly(0.0, 0.0, 0.0, 1.0, 1.0, 1.0);
    assertThat(faded).noneMatch(Reconstruction::isReal);
  }

  @Test
  void eachResultComesFromItsOwnPlaneOfEachSlab() {
    Slabs slabs = new Slabs(47, 13);
    List<Float> values = new ArrayList<>();
    for (int slab = 0; slab < slabs.count; slab++) {
      List<Reconstruction> results =
          IntStream.range(slabs.first(slab), slabs.end(slab))
              .mapToObj(plane -> result(plane, 0, 0))
              .toList();
      slabs.add(slab, results, finished -> values.add(finished.image().get(0, 0)));
    }
    assertThat(values)
        .containsExactlyElementsOf(
            IntStream.range(0, 47).mapToObj(plane -> (float) plane).toList());
  }

  @Test
  void aPlaneIsOwnedByTheSlabThatWeighsMostInIt() {
    Slabs slabs = new Slabs(20, 12);
    assertThat(IntStream.range(0, 20).filter(plane -> slabs.owns(0, plane)).max()).hasValue(9);
    assertThat(IntStream.range(0, 20).filter(plane -> slabs.owns(1, plane)).min()).hasValue(10);
  }
}
