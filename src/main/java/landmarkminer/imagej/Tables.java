package landmarkminer.imagej;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.text.TextWindow;
import ij.util.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import landmarkminer.support.AtomicFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Shows our CSV files as ImageJ's tables, so that both have the same columns. */
public final class Tables {
  /** The title of the table of landmarks. */
  public static final String LANDMARKS = "Landmarks";

  /** Their cells stay text even if they look like numbers: "007" is not "7". */
  private static final String NAME_COLUMNS = "image.*|label";

  private static final int DECIMALS = 4;

  private Tables() {}

  /**
   * A window of its own leaves the user's measurements alone. Without a display only the table
   * named Results can be read by a macro, so there that one is replaced.
   */
  public static void show(String title, AtomicFile.Content csv) {
    if (Desktop.hasDisplay()) {
      boolean isNew = !isOpen(title);
      of(csv).show(title);
      if (isNew && isOpen(title)) {
        Desktop.moveBesideImage(WindowManager.getWindow(title));
      }
    } else {
      ResultsTable table = of(csv);
      Analyzer.setResultsTable(table);
      table.setPrecision(DECIMALS);
    }
  }

  public static boolean isOpen(String title) {
    return WindowManager.getWindow(title) instanceof TextWindow;
  }

  private static ResultsTable of(AtomicFile.Content csv) {
    List<CSVRecord> rows = parse(csv);
    List<String> header = rows.get(0).toList();
    ResultsTable table = new ResultsTable();
    table.setPrecision(DECIMALS);
    table.showRowNumbers(false);
    for (CSVRecord row : rows.subList(1, rows.size())) {
      table.incrementCounter();
      for (int i = 0; i < header.size(); i++) {
        String column = header.get(i);
        String cell = row.get(i);
        double number = Tools.parseDouble(cell);
        if (column.matches(NAME_COLUMNS) || Double.isNaN(number)) {
          table.addValue(column, cell);
        } else {
          table.addValue(column, number);
        }
      }
    }
    return table;
  }

  private static List<CSVRecord> parse(AtomicFile.Content csv) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      csv.writeTo(bytes);
      return CSVFormat.DEFAULT.parse(new StringReader(bytes.toString("UTF-8"))).getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
