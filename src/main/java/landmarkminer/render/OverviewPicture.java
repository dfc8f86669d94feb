package landmarkminer.render;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import landmarkminer.geometry.Affine;
import landmarkminer.geometry.Box;
import landmarkminer.geometry.Point;
import landmarkminer.image.ImageCollection;
import landmarkminer.image.Picture;
import landmarkminer.io.output.PngFile;
import landmarkminer.landmarks.ImageReport;
import landmarkminer.landmarks.Landmark;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.study.LabelColours;
import landmarkminer.support.InputException;
import landmarkminer.support.Workers;

/**
 * {@code overview.png}: a contact sheet with the landmarks drawn and the flagged images marked. Of
 * a large collection it shows flagged images and an even sample of the others, and says so.
 */
public final class OverviewPicture {
  /** More would make every run wait, and nobody would look at them all. */
  private static final int MOST_IMAGES = 36;

  private static final int SHEET_WIDTH = 1560;
  private static final int MOST_CELL_WIDTH = 520;
  private static final int GAP = 8;

  /** The area of a thumbnail, in pixels, that one label's text needs to stay legible. */
  private static final int AREA_PER_LABEL = 1200;

  /** Longer labels would cover the image: they get numbers, and a key above the images. */
  private static final int LONGEST_LABEL = 3;

  private static final int KEY_ENTRY_WIDTH = 170;
  private static final Color BACKGROUND = new Color(0x202020);
  private static final Color TEXT = new Color(0xe8e8e8);
  private static final Color FLAG = new Color(0xff6050);

  private final ImageCollection images;
  private final LandmarkTable landmarks;
  private final Map<String, String> flags = new HashMap<>();
  private final Map<String, Integer> labelIndex = new HashMap<>();
  private final List<Integer> shown;
  private final int columns;
  private final int side;
  private final boolean numbered;

  private OverviewPicture(
      ImageCollection images, LandmarkTable landmarks, List<ImageReport> reports) {
    this.images = images;
    this.landmarks = landmarks;
    reports.stream().filter(ImageReport::isFlagged).forEach(r -> flags.put(r.image(), r.reason()));
    landmarks.labels().forEach(label -> labelIndex.put(label, labelIndex.size()));
    shown = chooseImages();
    columns = Math.max(2, (int) Math.ceil(Math.sqrt(shown.size())));
    side = Math.min(MOST_CELL_WIDTH, SHEET_WIDTH / columns) - GAP;
    numbered = landmarks.labels().stream().anyMatch(label -> label.length() > LONGEST_LABEL);
  }

  /** Writes the sheet as a PNG file. {@code reports} may be empty. */
  public static void write(
      ImageCollection images,
      LandmarkTable landmarks,
      List<ImageReport> reports,
      Workers workers,
      OutputStream out)
      throws IOException {
    PngFile.write(draw(images, landmarks, reports, workers, Lettering.best()), out);
  }

  static Picture draw(
      ImageCollection images,
      LandmarkTable landmarks,
      List<ImageReport> reports,
      Workers workers,
      Lettering lettering) {
    return new OverviewPicture(images, landmarks, reports).draw(workers, lettering);
  }

  private Picture draw(Workers workers, Lettering lettering) {
    List<Optional<Picture>> thumbnails =
        workers.map("Drawing the overview", shown.size(), i -> thumbnail(shown.get(i)));
    int pictureHeight =
        thumbnails.stream().mapToInt(t -> t.map(Picture::height).orElse(0)).max().orElse(0);
    pictureHeight = Math.max(pictureHeight, 2 * Drawing.LINE);
    boolean labelled = landmarks.labels().size() * AREA_PER_LABEL <= side * pictureHeight;
    int width = GAP + columns * (side + GAP);
    int keyColumns = width / KEY_ENTRY_WIDTH;
    int keyRows = labelled && numbered ? (labelIndex.size() + keyColumns - 1) / keyColumns : 0;
    int headHeight = GAP + (1 + keyRows) * Drawing.LINE;
    int rowHeight = pictureHeight + (flags.isEmpty() ? 1 : 2) * Drawing.LINE + GAP;
    int rows = (shown.size() + columns - 1) / columns;
    Drawing sheet = new Drawing(width, headHeight + rows * rowHeight, BACKGROUND, lettering);
    sheet.text(heading(), new Point(GAP, Drawing.LINE), TEXT);
    if (keyRows > 0) {
      drawKey(sheet, keyColumns);
    }
    for (int i = 0; i < shown.size(); i++) {
      int left = GAP + i % columns * (side + GAP);
      int top = headHeight + i / columns * rowHeight;
      Box cell = new Box(left, top, left + side, top + pictureHeight);
      String name = images.name(shown.get(i));
      Optional<Picture> thumbnail = thumbnails.get(i);
      if (thumbnail.isPresent()) {
        drawImage(sheet, cell, thumbnail.get(), landmarks.of(name), labelled);
      } else {
        sheet.centredText("unreadable", cell.centre(), TEXT);
      }
      drawCaption(sheet, cell, name);
    }
    return sheet.picture();
  }

  /** Flagged images get at least half of the places if they need them. */
  private List<Integer> chooseImages() {
    List<Integer> flagged = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (int i = 0; i < images.size(); i++) {
      (flags.containsKey(images.name(i)) ? flagged : others).add(i);
    }
    List<Integer> chosen =
        evenSample(flagged, Math.max(MOST_IMAGES / 2, MOST_IMAGES - others.size()));
    chosen.addAll(evenSample(others, MOST_IMAGES - chosen.size()));
    Collections.sort(chosen);
    return chosen;
  }

  private static List<Integer> evenSample(List<Integer> all, int most) {
    int count = Math.min(most, all.size());
    List<Integer> sample = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sample.add(all.get((int) ((long) i * all.size() / count)));
    }
    return sample;
  }

  private String heading() {
    String heading =
        String.format(
            Locale.ROOT,
            "Images: %,d. Flagged: %,d. Landmarks: %,d.",
            images.size(),
            flags.size(),
            labelIndex.size());
    if (shown.size() == images.size()) {
      return heading;
    }
    long flagged = shown.stream().filter(i -> flags.containsKey(images.name(i))).count();
    return String.format(
        Locale.ROOT,
        "%s Shown here: an even sample of %d%s.",
        heading,
        shown.size() - flagged,
        flagged > 0 ? ", and " + flagged + " flagged" : "");
  }

  private Optional<Picture> thumbnail(int index) {
    try {
      Box region = region(images.info(index).bounds(), landmarks.of(images.name(index)).values());
      double step = region.size() / side;
      Affine toStored = new Affine(step, 0, region.left + step / 2, 0, step, region.top + step / 2);
      return Optional.of(
          images
              .read(index, region, (int) Math.max(1, step))
              .resampled(
                  toStored,
                  (int) Math.max(1, Math.round(region.width() / step)),
                  (int) Math.max(1, Math.round(region.height() / step))));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** The whole image, or the landmarks' surroundings if they take up only a small part of it. */
  private Box region(Box bounds, Collection<Landmark> present) {
    if (present.size() < 3) {
      return bounds;
    }
    Box object = Box.around(present.stream().map(Landmark::position).collect(Collectors.toList()));
    Box near = object.grownBy(Math.max(object.size(), side / 2.0)).intersection(bounds);
    return near.isEmpty() ? bounds : near;
  }

  private void drawImage(
      Drawing sheet, Box cell, Picture picture, Map<String, Landmark> present, boolean labelled) {
    int left = (int) (cell.left + (cell.width() - picture.width()) / 2);
    int top = (int) (cell.top + (cell.height() - picture.height()) / 2);
    sheet.paste(picture, left, top);
    Affine toSheet =
        picture.toStored().inverse().then(Affine.translation(new Point(left + 0.5, top + 0.5)));
    present.forEach(
        (label, landmark) -> {
          Point at = cell.clamp(toSheet.apply(landmark.position()));
          int index = labelIndex.getOrDefault(label, 0);
          sheet.dot(at, labelled ? 2.5 : 1.5, LabelColours.of(index));
          if (labelled) {
            Box room = new Box(cell.left, cell.top + 10, cell.right - 14, cell.bottom);
            sheet.rimmedText(
                numbered ? Integer.toString(index + 1) : label,
                room.clamp(at.plus(new Point(4, -4))),
                LabelColours.of(index));
          }
        });
  }

  private void drawCaption(Drawing sheet, Box cell, String name) {
    Point start = new Point(cell.centre().x, cell.bottom + Drawing.LINE - 2);
    String reason = flags.get(name);
    sheet.centredText(sheet.shortened(name, side), start, reason == null ? TEXT : FLAG);
    if (reason != null) {
      sheet.frame(cell.grownBy(1), FLAG, 3);
      sheet.centredText(
          sheet.shortened(reason, side), start.plus(new Point(0, Drawing.LINE - 2)), FLAG);
    }
  }

  private void drawKey(Drawing sheet, int keyColumns) {
    for (int i = 0; i < labelIndex.size(); i++) {
      int row = 2 + i / keyColumns;
      Point start = new Point(GAP + i % keyColumns * KEY_ENTRY_WIDTH, row * Drawing.LINE);
      sheet.dot(start.plus(new Point(4, -4)), 3, LabelColours.of(i));
      String entry = (i + 1) + " " + landmarks.labels().get(i);
      sheet.text(sheet.shortened(entry, KEY_ENTRY_WIDTH - 20), start.plus(new Point(12, 0)), TEXT);
    }
  }
}
