package homotopymri.io;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.ComplexRows;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file declared, held in memory so that it outlives the file as part of an ImageJ window.
 */
public final class KeptDeclarations implements Declared {
  private static final String PROPERTY = "homotopy-mri-declared";

  /**
   * A line of the image's Info. It outlasts saving and duplicating, which the property does not.
   */
  private static final String MARK = "homotopy-mri-has = calibration or noise data";

  private final StackAxes stack;
  private final List<ComplexPlane> noise;
  private final Optional<Crop> field;
  private final Optional<Crop> imageSize;
  private final List<Optional<ComplexPlane>> positions = new ArrayList<>();
  private final int width;
  private final int height;

  /** For each image, the rows that hold anything: by y, and then [coil][part][x]. */
  private final List<Map<Integer, float[][][]>> calibration = new ArrayList<>();

  private KeptDeclarations(Declared declared, int width, int height) {
    this.width = width;
    this.height = height;
    stack = declared.stack();
    noise = declared.noise();
    field = declared.field();
    imageSize = declared.imageSize();
    for (int image = 0; image < stack.images(); image++) {
      List<ComplexPlane> coils = declared.calibration(image);
      Map<Integer, float[][][]> rows = new HashMap<>();
      for (int y = 0; y < height && !coils.isEmpty(); y++) {
        int row = y;
        float[][][] line =
            coils.stream().map(coil -> ComplexRows.of(coil, row)).toArray(float[][][]::new);
        if (!Arrays.stream(line).allMatch(ComplexRows::isZero)) {
          rows.put(y, line);
        }
      }
      calibration.add(rows);
      positions.add(declared.positions(image));
    }
  }

  public static void attach(Declared declared, ImagePlus image) {
    KeptDeclarations kept = new KeptDeclarations(declared, image.getWidth(), image.getHeight());
    image.setProperty(PROPERTY, kept);
    if (!kept.noise.isEmpty() || kept.calibration.stream().anyMatch(rows -> !rows.isEmpty())) {
      image.setProperty("Info", image.getInfoProperty() + "\n" + MARK);
    }
  }

  /** Empty if {@code image} never had any, or no longer has the size that they belong to. */
  public static Optional<Declared> of(ImagePlus image, int images) {
    return Optional.ofNullable(image.getProperty(PROPERTY))
        .filter(KeptDeclarations.class::isInstance)
        .map(KeptDeclarations.class::cast)
        .filter(
            kept ->
                kept.stack.images() == images
                    && kept.width == image.getWidth()
                    && kept.height == image.getHeight())
        .map(kept -> kept);
  }

  /** Whether an image with this Info once had calibration or noise data attached. */
  public static boolean areMentionedIn(@Nullable String info) {
    return info != null && info.contains(MARK);
  }

  @Override
  public StackAxes stack() {
    return stack;
  }

  @Override
  public Optional<ComplexPlane> positions(int image) {
    return positions.get(image);
  }

  @Override
  public Optional<Crop> imageSize() {
    return imageSize;
  }

  @Override
  public Optional<Crop> field() {
    return field;
  }

  @Override
  public List<ComplexPlane> noise() {
    return noise;
  }

  @Override
  public List<ComplexPlane> calibration(int image) {
    List<ComplexPlane> coils = new ArrayList<>();
    calibration
        .get(image)
        .forEach(
            (y, line) -> {
              for (int coil = 0; coil < line.length; coil++) {
                if (coils.size() == coil) {
                  coils.add(new ComplexPlane(width, height));
                }
                ComplexRows.addScaled(1, 0, line[coil], ComplexRows.of(coils.get(coil), y));
              }
            });
    return coils;
  }
}
