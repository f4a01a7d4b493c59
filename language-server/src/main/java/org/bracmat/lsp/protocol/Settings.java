package org.bracmat.lsp.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings. Editors send them nested or with dotted names, with or without {@code
 * bracmat} in front.
 */
record Settings(Map<String, JsonElement> values) {
  static final String SECTION = "bracmat";
  static final Settings DEFAULT = new Settings(Map.of());

  /** Returns these settings, overridden by any that a piece of JSON holds. */
  Settings with(@Nullable Object json) {
    Map<String, JsonElement> merged = new HashMap<>(values);
    if (json instanceof JsonObject object) {
      flatten("", object, merged);
    }
    return new Settings(Map.copyOf(merged));
  }

  Set<String> disabledDiagnostics() {
    Set<String> codes = new HashSet<>();
    if (values.get("diagnostics.disabled") instanceof JsonArray list) {
      list.forEach(code -> codes.add(text(code)));
    }
    return codes;
  }

  /** Returns {@code narrow}, {@code wide} or {@code auto}. */
  String formatWidth() {
    String width = text(values.get("format.width"));
    return width.equals("narrow") || width.equals("wide") ? width : "auto";
  }

  private static String text(@Nullable JsonElement value) {
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private static void flatten(String prefix, JsonObject object, Map<String, JsonElement> into) {
    for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
      String name = prefix + entry.getKey();
      if (entry.getValue() instanceof JsonObject inner) {
        flatten(name + ".", inner, into);
      } else {
        into.put(name.replaceFirst("^" + SECTION + "\\.", ""), entry.getValue());
      }
    }
  }
}
