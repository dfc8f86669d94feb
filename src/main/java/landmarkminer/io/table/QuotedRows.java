package landmarkminer.io.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import landmarkminer.support.Names;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Rows whose cells may be quoted, and then hold separators and line ends. */
final class QuotedRows implements Rows {
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  QuotedRows(Reader reader, char separator) throws IOException {
    parser = TableHeader.format(separator).parse(reader);
    records = parser.iterator();
  }

  @Override
  public String @Nullable [] next() {
    if (!records.hasNext()) {
      return null;
    }
    String[] cells = records.next().values();
    Arrays.setAll(cells, i -> Names.trim(cells[i]));
    return cells;
  }

  @Override
  public long lines() {
    return parser.getCurrentLineNumber();
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
