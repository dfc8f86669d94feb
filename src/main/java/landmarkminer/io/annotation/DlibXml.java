package landmarkminer.io.annotation;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.io.points.Convention;
import landmarkminer.io.points.ExportSettings;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.points.StudyContent;
import landmarkminer.io.points.WritableFormat;
import landmarkminer.io.tree.XmlElement;
import landmarkminer.study.Observation;
import landmarkminer.study.Specimen;
import landmarkminer.study.Study;
import landmarkminer.support.AtomicFile;

/**
 * The XML of dlib's imglab and of ml-morph: a box for each specimen, with parts at whole pixels.
 */
public final class DlibXml implements WritableFormat {
  private static final String NAME = "dlib.xml";

  /** The share of a specimen's size by which its box is wider on each side. */
  private static final double MARGIN = 0.1;

  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

  @Override
  public String key() {
    return "dlib";
  }

  @Override
  public Set<StudyContent> holds() {
    return EnumSet.of(StudyContent.LABELS, StudyContent.FURTHER_SPECIMENS);
  }

  @Override
  public Map<String, AtomicFile.Content> files(Study study, ExportSettings settings) {
    settings.warnOfTurned(study);
    return Collections.singletonMap(
        NAME,
        out -> {
          try {
            write(study, new OutputFactoryImpl().createXMLStreamWriter(out, "UTF-8"));
          } catch (XMLStreamException e) {
            throw new IOException(e);
          }
        });
  }

  private static void write(Study study, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start(xml, "dataset");
    start(xml, "images");
    for (String image : study.images()) {
      start(xml, "image");
      xml.writeAttribute("file", NOT_XML.matcher(image).replaceAll(" "));
      for (Specimen specimen : study.in(image)) {
        Box around = Documents.box(specimen);
        if (around != null) {
          // ml-morph, which needs no detector for one specimen, predicts in the whole image.
          boolean whole = study.in(image).size() == 1 && specimen.width() > 0;
          writeBox(
              specimen,
              whole
                  ? new Box(0, 0, specimen.width(), specimen.height())
                  : around.grownBy(1 + MARGIN * around.size()),
              study.scheme().labels(),
              xml);
        }
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private static void writeBox(Specimen specimen, Box box, List<String> labels, XMLStreamWriter xml)
      throws XMLStreamException {
    start(xml, "box");
    number(xml, "top", box.top);
    number(xml, "left", box.left);
    number(xml, "width", box.width());
    number(xml, "height", box.height());
    for (String label : labels) {
      Point at = specimen.landmark(label).place();
      if (at != null) {
        start(xml, "part");
        xml.writeAttribute("name", NOT_XML.matcher(label).replaceAll(" "));
        number(xml, "x", at.x);
        number(xml, "y", at.y);
        xml.writeEndElement();
      }
    }
    xml.writeEndElement();
  }

  private static void start(XMLStreamWriter xml, String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
  }

  private static void number(XMLStreamWriter xml, String key, double value)
      throws XMLStreamException {
    xml.writeAttribute(key, Long.toString(Math.round(value)));
  }

  @Override
  public boolean read(PointFile file, PointSet points) {
    XmlElement root = Documents.xml(file);
    if (root == null || !root.name().equals("dataset")) {
      return false;
    }
    points.follow(Convention.RASTER);
    for (XmlElement images : root.children("images")) {
      for (XmlElement each : images.children("image")) {
        String image = points.specimens().imageNamed(each.required("file"));
        for (XmlElement box : each.children("box")) {
          if (!box.attribute("ignore").equals("1") && !box.children("part").isEmpty()) {
            int number = points.addSpecimen(image);
            box.children("part")
                .forEach(
                    part ->
                        points.add(
                            image,
                            number,
                            part.required("name"),
                            Observation.placed(part.point(part.required("x"), part.required("y"))),
                            part.where()));
          }
        }
      }
    }
    return true;
  }
}
