package landmarkminer.io.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import landmarkminer.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file without quotes. A table of matches repeats a few names millions of times, so a
 * cell that was seen lately is the same string again: nothing is copied, trimmed or hashed for it.
 */
final class PlainRows implements Rows {
  private static final int REMEMBERED = 1 << 12;
  private static final int LONGEST_REPEATED_NUMBER = 4;

  private final Reader reader;
  private final char separator;

  /** By hash, the cells seen lately: as written, and trimmed. */
  private final char[][] written = new char[REMEMBERED][];

  private final String[] trimmed = new String[REMEMBERED];
  private char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private String[] cells = new String[8];
  private long lines;

  /** The character after the latest cell. */
  private char ending;

  PlainRows(Reader reader, char separator) {
    this.reader = reader;
    this.separator = separator;
    Arrays.fill(written, new char[0]);
    Arrays.fill(trimmed, "");
  }

  @Override
  public String @Nullable [] next() throws IOException {
    if (ending == '\r' && hasMore() && buffer[position] == '\n') {
      position++;
    }
    if (!hasMore()) {
      return null;
    }
    lines++;
    int count = 0;
    do {
      if (count == cells.length) {
        cells = Arrays.copyOf(cells, 2 * count);
      }
      cells[count++] = cell();
    } while (ending == separator);
    String[] row = new String[count];
    System.arraycopy(cells, 0, row, 0, count);
    return row;
  }

  @Override
  public long lines() {
    return lines;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private String cell() throws IOException {
    int length = 0;
    int hash = 0;
    do {
      char[] text = buffer;
      for (int at = position + length; at < limit; at++) {
        char c = text[at];
        if (c == separator || c == '\n' || c == '\r') {
          ending = c;
          String cell = recalled(hash, at - position);
          position = at + 1;
          return cell;
        }
        hash = 31 * hash + c;
      }
      length = limit - position;
    } while (readMore());
    ending = '\n';
    String last = recalled(hash, length);
    position = limit;
    return last;
  }

  /** The cell at the present position. */
  private String recalled(int hash, int length) {
    // Long numbers seldom come twice, and would only push the names out.
    if (length > LONGEST_REPEATED_NUMBER
        && Character.isDigit(buffer[position])
        && Character.isDigit(buffer[position + length - 1])) {
      return new String(buffer, position, length);
    }
    int slot = hash & (REMEMBERED - 1);
    if (!isAtPosition(written[slot], length)) {
      written[slot] = Arrays.copyOfRange(buffer, position, position + length);
      trimmed[slot] = Names.trim(new String(written[slot]));
    }
    return trimmed[slot];
  }

  private boolean isAtPosition(char[] known, int length) {
    if (known.length != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (known[i] != buffer[position + i]) {
        return false;
      }
    }
    return true;
  }

  private boolean hasMore() throws IOException {
    return position < limit || readMore();
  }

  /** Keeps what is unread, and adds to it; false at the end of the file. */
  private boolean readMore() throws IOException {
    int unread = limit - position;
    char[] room = unread == buffer.length ? new char[2 * unread] : buffer;
    System.arraycopy(buffer, position, room, 0, unread);
    buffer = room;
    position = 0;
    int count = reader.read(buffer, unread, buffer.length - unread);
    limit = unread + Math.max(0, count);
    return count > 0;
  }
}
