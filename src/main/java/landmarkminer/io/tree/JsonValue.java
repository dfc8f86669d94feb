package landmarkminer.io.tree;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import landmarkminer.support.Names;

/**
 * A value in a JSON document. Asking it for what it is not gives an error that says where it is.
 */
public final class JsonValue {
  /** Pixels and masks, which are most of an annotation file and of no use here. */
  private static final List<String> SKIPPED = Arrays.asList("imageData", "mask", "segmentation");

  private final JsonElement value;
  private final String source;
  private final String path;

  private JsonValue(JsonElement value, String source, String path) {
    this.value = value;
    this.source = source;
    this.path = path;
  }

  /** A whole document; {@code source} names it in messages. */
  public static JsonValue read(Reader text, String source) {
    JsonReader json = new JsonReader(text);
    json.setLenient(true); // Python writes NaN
    try {
      JsonElement root = element(json, 1, source);
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("more follows its end");
      }
      return new JsonValue(root, source, "");
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      throw new InputException(
          source
              + " is damaged JSON or cut short: "
              + Names.onOneLine(String.valueOf(e.getMessage())),
          e);
    }
  }

  private static JsonElement element(JsonReader json, int depth, String source) throws IOException {
    Limits.require(depth, Limits.NESTING, "levels of nesting or more", source);
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      JsonArray array = new JsonArray();
      json.beginArray();
      while (json.hasNext()) {
        array.add(element(json, depth + 1, source));
      }
      json.endArray();
      return array;
    }
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      JsonObject object = new JsonObject();
      json.beginObject();
      while (json.hasNext()) {
        String key = json.nextName();
        JsonElement member = element(json, depth + 1, source);
        object.add(key, SKIPPED.contains(key) ? JsonNull.INSTANCE : member);
      }
      json.endObject();
      return object;
    }
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return JsonNull.INSTANCE;
    }
    return new JsonPrimitive(
        json.peek() == JsonToken.BOOLEAN
            ? Boolean.toString(json.nextBoolean())
            : json.nextString());
  }

  /** Whether it is neither null nor lacking. */
  public boolean exists() {
    return !value.isJsonNull();
  }

  /** A member, which need not {@link #exists exist}. */
  public JsonValue get(String key) {
    JsonElement member = value.isJsonObject() ? value.getAsJsonObject().get(key) : null;
    return new JsonValue(
        member == null ? JsonNull.INSTANCE : member,
        source,
        path.isEmpty() ? key : path + "." + key);
  }

  /** None if it does not exist. */
  public List<JsonValue> items() {
    if (exists() && !value.isJsonArray()) {
      throw error("it is not a list.");
    }
    List<JsonValue> items = new ArrayList<>();
    if (exists()) {
      value
          .getAsJsonArray()
          .forEach(item -> items.add(new JsonValue(item, source, path + "[" + items.size() + "]")));
    }
    return items;
  }

  /** A text or a number as it is written, which must not be empty. */
  public String text() {
    if (!value.isJsonPrimitive() || value.getAsString().isEmpty()) {
      throw error("a name or number is missing.");
    }
    return value.getAsString();
  }

  /** As {@link #text}, for one that may be lacking or empty. */
  public String textOr(String otherwise) {
    return value.isJsonPrimitive() && !value.getAsString().isEmpty() ? text() : otherwise;
  }

  /** NaN if it does not exist. */
  public double number() {
    try {
      return exists() ? Double.parseDouble(text()) + 0.0 : Double.NaN;
    } catch (NumberFormatException e) {
      throw new InputException(where() + ": " + Names.quoted(text()) + " is not a number.", e);
    }
  }

  /** The file and the way to this value. */
  public String where() {
    return path.isEmpty() ? source : source + ", " + path;
  }

  /** For the caller to throw. */
  public InputException error(String cause) {
    return new InputException(where() + ": " + cause);
  }
}
