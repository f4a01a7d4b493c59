package org.bracmat.lsp.analysis;

import java.util.ArrayList;
import java.util.List;

/** The places where one name occurs, apart from a function's use of its own locals. */
public final class Name {
  private final List<Occurrence> declarations = new ArrayList<>();
  private final List<Occurrence> nonLocals = new ArrayList<>();
  private final List<Occurrence> globalAssignments = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Occurrence> memberUses = new ArrayList<>();
  private final List<Definition> members = new ArrayList<>();
  private final List<Occurrence> mentions = new ArrayList<>();

  Name() {}

  /** Returns its places in lists of locals. */
  public List<Occurrence> declarations() {
    return declarations;
  }

  /** Returns the uses of the variable at the top level and in functions that do not declare it. */
  public List<Occurrence> nonLocals() {
    return nonLocals;
  }

  /** Returns the assignments and definitions of the variable with no declaration around them. */
  public List<Occurrence> globalAssignments() {
    return globalAssignments;
  }

  /** Returns the definitions of the variable, local ones too. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** Returns its occurrences as a member, definitions included. */
  public List<Occurrence> memberUses() {
    return memberUses;
  }

  public List<Definition> members() {
    return members;
  }

  /** Returns the places where it is a bare atom. */
  public List<Occurrence> mentions() {
    return mentions;
  }

  void add(Occurrence occurrence) {
    Definition definition = occurrence.definition();
    if (definition != null) {
      (occurrence.isMember() ? members : definitions).add(definition);
    }
    if (occurrence.access() == Access.MENTION) {
      mentions.add(occurrence);
    } else if (occurrence.isMember()) {
      memberUses.add(occurrence);
    } else if (occurrence.access() == Access.DECLARE) {
      declarations.add(occurrence);
    } else if (!occurrence.isLocal()) {
      nonLocals.add(occurrence);
      if (occurrence.access().assigns() && occurrence.declaration() == null) {
        globalAssignments.add(occurrence);
      }
    }
  }

  void addAll(Name other) {
    declarations.addAll(other.declarations);
    nonLocals.addAll(other.nonLocals);
    globalAssignments.addAll(other.globalAssignments);
    definitions.addAll(other.definitions);
    memberUses.addAll(other.memberUses);
    members.addAll(other.members);
    mentions.addAll(other.mentions);
  }
}
