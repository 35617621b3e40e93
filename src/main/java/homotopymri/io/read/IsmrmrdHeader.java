package homotopymri.io.read;

import homotopymri.BadInputException;
import homotopymri.io.Geometry;
import homotopymri.kernel.Limits;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The first encoding of an ISMRMRD file's XML header, which must be 2-D and Cartesian. */
final class IsmrmrdHeader {
  final RawGrid grid;

  /** The range of phase-encode steps that belong to the image. */
  final int firstStep;

  final int lastStep;
  final Geometry geometry;
  private final Node root;

  IsmrmrdHeader(String xml) throws IOException {
    root = parse(xml.trim());
    String trajectory = text("encoding/trajectory");
    if (!trajectory.equals("cartesian") || number("encoding/encodedSpace/matrixSize/z", 1) > 1) {
      throw new BadInputException(
          ("Its trajectory is '"
                  + trajectory
                  + "' with "
                  + text("encoding/encodedSpace/matrixSize/z"))
              + " partitions, but only 2-D Cartesian data are supported. Grid it into 2-D slices"
              + " first.");
    }
    int encodedWidth = (int) number("encoding/encodedSpace/matrixSize/x", 0);
    int height = (int) number("encoding/encodedSpace/matrixSize/y", 0);
    Limits.checkPlane(encodedWidth, height);
    double fieldWidth = number("encoding/encodedSpace/fieldOfView_mm/x", 0);
    double shownWidth = number("encoding/reconSpace/fieldOfView_mm/x", 0);
    // The fields of view tell oversampling from interpolation, which the matrix sizes cannot.
    double kept =
        shownWidth > 0 && shownWidth < fieldWidth
            ? Math.rint(encodedWidth * shownWidth / fieldWidth)
            : number("encoding/reconSpace/matrixSize/x", encodedWidth);
    int width = (int) Math.max(1, Math.min(encodedWidth, kept));
    String limits = "encoding/encodingLimits/kspace_encoding_step_1/";
    int centreStep = (int) number(limits + "center", Math.floorDiv(height, 2));
    grid = new RawGrid(encodedWidth, width, height, centreStep);
    firstStep = (int) number(limits + "minimum", 0);
    lastStep = (int) number(limits + "maximum", height - 1);
    geometry =
        Geometry.ofVoxels(
            fieldWidth / encodedWidth,
            number("encoding/encodedSpace/fieldOfView_mm/y", 0) / height,
            number("encoding/encodedSpace/fieldOfView_mm/z", 0));
  }

  private static Node parse(String xml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      // A document type could make the parser read other files.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setNamespaceAware(true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("its XML header cannot be parsed", e);
    }
  }

  private double number(String path, double absent) {
    String text = text(path);
    return text.isEmpty() ? absent : Double.parseDouble(text);
  }

  private String text(String path) {
    Node node = root;
    for (String name : path.split("/", -1)) {
      node = node.getFirstChild();
      while (node != null && !name.equals(node.getLocalName())) {
        node = node.getNextSibling();
      }
      if (node == null) {
        return "";
      }
    }
    return node.getTextContent().trim();
  }
}
