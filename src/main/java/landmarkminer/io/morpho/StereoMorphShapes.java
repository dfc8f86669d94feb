package landmarkminer.io.morpho;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import landmarkminer.geometry.Point;
import landmarkminer.image.PixelSize;
import landmarkminer.io.points.Convention;
import landmarkminer.io.points.PointFile;
import landmarkminer.io.points.PointFormat;
import landmarkminer.io.points.PointSet;
import landmarkminer.io.table.NumberParser;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;

/** StereoMorph's shapes file of one image. It has tags like XML's, but is not XML. */
public final class StereoMorphShapes implements PointFormat {
  private static final Pattern OPENING =
      Pattern.compile("<([^/<>][^<>]*?) type=[^<>]*>([^<]*)(</.*)?");
  private static final String LANDMARKS = "landmarks.pixel";
  private static final String CURVES = "curves.pixel";

  @Override
  public boolean read(PointFile file, PointSet points) {
    if (!file.startsWith("<shapes")) {
      return false;
    }
    points.follow(Convention.RASTER);
    Reading reading = new Reading(file, points);
    file.text().forEachLine(reading::accept);
    reading.end();
    return true;
  }

  private static final class Reading {
    private final PointFile file;
    private final PointSet points;
    private final String image;
    private final NumberParser numbers = new NumberParser('\t');
    private final List<String> open = new ArrayList<>();
    private final Map<String, String> values = new HashMap<>();
    private final List<Point> vertices = new ArrayList<>();

    Reading(PointFile file, PointSet points) {
      this.file = file;
      this.points = points;
      image = file.image(points.specimens());
      points.addSpecimen(image, 1);
    }

    void accept(String line, String where) {
      Matcher opening = OPENING.matcher(line);
      if (opening.matches()) {
        if (opening.group(3) == null) {
          open.add(opening.group(1));
          Limits.require(open.size(), Limits.NESTING, "levels of nesting or more", where);
        } else if (open.size() == 1) {
          values.put(opening.group(1), opening.group(2));
        }
      } else if (line.startsWith("</") && !open.isEmpty()) {
        String name = open.remove(open.size() - 1);
        if (!vertices.isEmpty()) {
          points.addCurve(image, 1, name, vertices, where);
          vertices.clear();
        }
      } else if (open.contains(LANDMARKS) || open.contains(CURVES)) {
        acceptPoint(line.split("\t", -1), where);
      }
    }

    private void acceptPoint(String[] cells, String where) {
      boolean isLandmark = open.contains(LANDMARKS);
      if (cells.length != (isLandmark ? 3 : 2) || open.size() != (isLandmark ? 2 : 3)) {
        throw new InputException(
            where + ": this is not a point of one 2D image, with tabs between its cells.");
      }
      Point at = numbers.point(cells[cells.length - 2], cells[cells.length - 1], where);
      if (isLandmark) {
        points.addPlaced(image, points.specimens().label(cells[0], file.text()), at, where);
      } else if (at != null) {
        vertices.add(at);
      }
    }

    void end() {
      if (!open.isEmpty()) {
        throw new InputException(
            file.path()
                + " is cut short: "
                + Names.quoted(open.get(open.size() - 1))
                + " is not closed.");
      }
      String scaling = values.getOrDefault("scaling", "");
      String unit = values.getOrDefault("scaling.units", "");
      if (!NumberParser.isMissing(scaling)) {
        double scale = numbers.parse(scaling, file.path() + ", scaling");
        points.calibrate(
            image,
            1,
            new PixelSize(
                scale, scale, NumberParser.isMissing(unit) ? PixelSize.UNKNOWN_UNIT : unit));
      }
    }
  }
}
