package org.bracmat.lsp.analysis;

import java.util.HashMap;
import java.util.Map;

/** A file's occurrences by name. Those in UFP units are left out: no other code sees them. */
final class NameIndex {
  private final Map<String, Name> names = new HashMap<>();

  void add(Occurrence occurrence) {
    Occurrence declaration = occurrence.declaration();
    if (declaration != null && declaration != occurrence && occurrence.access() != Access.MENTION) {
      declaration.addUse(occurrence);
    }
    boolean ownUse = occurrence.isLocal() && occurrence.access() == Access.READ;
    if (!ownUse && !occurrence.context().ufp()) {
      names.computeIfAbsent(occurrence.name(), name -> new Name()).add(occurrence);
    }
  }

  Map<String, Name> all() {
    return names;
  }
}
