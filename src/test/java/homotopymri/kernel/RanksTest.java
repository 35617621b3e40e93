package homotopymri.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RanksTest {
  @Property(tries = 200, seed = "1")
  void selectionAgreesWithSorting(
      @ForAll @IntRange(min = 1, max = 60) int count, @ForAll long seed) {
    Random random = new Random(seed);
    long[] values = random.longs(count, -9, 9).toArray();
    long[] sorted = Arrays.stream(values).sorted().toArray();
    int rank = random.nextInt(count);
    Ranks.select(values, rank);
    assertThat(values[rank]).isEqualTo(sorted[rank]);
    assertThat(Arrays.copyOf(values, rank + 1))
        .containsExactlyInAnyOrder(Arrays.copyOf(sorted, rank + 1));
  }

  @Test
  void theMedianOfAnEvenCountIsTheUpperOne() {
    assertThat(Ranks.median(new float[] {3, 0, 0.25f, 7})).isEqualTo(3);
  }
}
