package landmarkminer.io.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The text below a table's header, as rows of trimmed cells. */
interface Rows extends Closeable {
  static Rows below(TableHeader header, TextFile text) throws IOException {
    BufferedReader reader = text.open();
    int skipped = 0;
    while (skipped < header.line && reader.readLine() != null) {
      skipped++;
    }
    return text.hasQuotes()
        ? new QuotedRows(reader, header.separator)
        : new PlainRows(reader, header.separator);
  }

  /** Null at the end. Throws an UncheckedIOException if the row's quotes make no sense. */
  String @Nullable [] next() throws IOException;

  /** The lines that the rows so far have taken. */
  long lines();
}
