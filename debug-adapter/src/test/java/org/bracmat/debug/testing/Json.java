package org.bracmat.debug.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.List;

/** Reads a message by paths such as {@code match.parts.0.start}. */
public record Json(JsonElement element) {
  public Json get(String path) {
    JsonElement found = element;
    for (String step : path.split("\\.", -1)) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found.isJsonObject() ? found.getAsJsonObject().get(step) : null;
      found = found == null ? JsonNull.INSTANCE : found;
    }
    return new Json(found);
  }

  public boolean has(String path) {
    return !get(path).element.isJsonNull();
  }

  /** Null if there is none. */
  public String text(String path) {
    return has(path) ? get(path).element.getAsString() : null;
  }

  public int number(String path) {
    return get(path).element.getAsInt();
  }

  public List<Json> list(String path) {
    return get(path).element.getAsJsonArray().asList().stream().map(Json::new).toList();
  }

  /** The elements of a list of texts. */
  public List<String> texts(String path) {
    return list(path).stream().map(each -> each.element.getAsString()).toList();
  }

  /** One field of each element of a list. */
  public List<String> texts(String path, String field) {
    return list(path).stream().map(each -> each.text(field)).toList();
  }

  @Override
  public String toString() {
    return element.toString();
  }
}
