package landmarkminer.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import landmarkminer.io.tree.XmlElement;
import landmarkminer.support.FileNames;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Excel's .xlsx. Each sheet becomes the text of a table, whose lines are the sheet's rows. */
public final class Workbook {
  private static final int ZIP_START = 0x504B0304;
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{0,3}\\d{1,7}");

  private Workbook() {}

  public static boolean is(Path file) {
    if (TextFile.start(file) != ZIP_START) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.getEntry("[Content_Types].xml") != null
          && zip.stream().anyMatch(entry -> entry.getName().startsWith("xl/"));
    } catch (IOException | IllegalArgumentException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Those that are visible and not empty: at least one. Of several, each is called FILE/SHEET. */
  public static List<TextFile> sheets(Path file) {
    Map<String, byte[]> tables = new LinkedHashMap<>();
    try {
      requireLimits(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true))) {
        long size = 0;
        for (Sheet sheet : book.getSheets().collect(Collectors.toList())) {
          if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
            String text = text(sheet, size, file);
            size += text.length();
            if (!text.trim().isEmpty()) {
              tables.put(sheet.getName(), text.getBytes(StandardCharsets.UTF_8));
            }
          }
        }
      }
      if (tables.isEmpty()) {
        throw new InputException(file + " has only empty or hidden sheets.");
      }
      List<TextFile> sheets = new ArrayList<>();
      tables.forEach(
          (name, text) ->
              sheets.add(
                  TextFile.of(
                      tables.size() == 1 ? file : file.resolve(FileNames.safeName(name)), text)));
      return sheets;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw TextFile.unreadable(file, e); // the library meets damage with all kinds of exceptions
    }
  }

  /** The library unpacks whatever it is given, and makes room for any cell that is named. */
  private static void requireLimits(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      long size = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            Limits.require(size, Limits.UNPACKED_BYTES, "bytes or more unpacked", file.toString());
          }
        }
        if (entry.getName().matches("(?is).*\\.(xml|rels)")) {
          try (InputStream in = zip.getInputStream(entry)) {
            XmlElement.scan(
                in, file + ", " + Names.onOneLine(entry.getName()), Workbook::requireAddress);
          }
        }
      }
    }
  }

  private static void requireAddress(XmlElement element) {
    String address = element.attribute("r");
    if (element.name().matches("c|row")
        && !address.isEmpty()
        && !ADDRESS.matcher(address).matches()) {
      throw element.error(Names.quoted(address) + " is no cell of a sheet.");
    }
  }

  private static String text(Sheet sheet, long before, Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      int width = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        for (; line < row.getRowNum(); line++) {
          text.append('\n');
        }
        List<String> cells =
            row.stream().map(Workbook::text).collect(Collectors.toCollection(ArrayList::new));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        // A sheet does not store the empty cells at the end of a row.
        width = Math.max(width, cells.size());
        for (int i = 0; i < width && !cells.isEmpty(); i++) {
          CSVFormat.DEFAULT.print(i < cells.size() ? cells.get(i) : "", text, i == 0);
          Limits.require(
              before + text.length(), Limits.UNPACKED_BYTES, "characters or more", file.toString());
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  /** A number with all its digits, however the sheet shows it; of a formula, its last result. */
  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return cell != null && cell.getType() == CellType.FORMULA
          ? "=" + cell.getFormula()
          : cell == null || cell.getRawValue() == null ? "" : cell.getRawValue();
    }
    Object value = cell.getValue();
    return value instanceof Number && Double.isFinite(((Number) value).doubleValue())
        ? TableWriter.exactly(((Number) value).doubleValue())
        : Names.onOneLine(value.toString());
  }
}
