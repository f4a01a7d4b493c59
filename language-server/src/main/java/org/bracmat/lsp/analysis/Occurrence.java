package org.bracmat.lsp.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Span;
import org.bracmat.syntax.Word;
import org.jspecify.annotations.Nullable;

/** A word that names a variable, a function or a member. Compared by identity. */
public final class Occurrence {
  /** The variables that the interpreter binds by itself around a call or a match. */
  private static final Set<String> IMPLICIT = Set.of("arg", "sjt", "its", "Its");

  private final FileModel file;
  private final Word word;
  private final Context context;
  private final boolean member;
  private final @Nullable Occurrence holder;

  // Filled in while the model is built.
  Access access;
  @Nullable Occurrence declaration;
  @Nullable Definition definition;
  @Nullable Expression assignedValue;
  private List<Occurrence> uses = List.of();

  Occurrence(
      FileModel file,
      Word word,
      Access access,
      Context context,
      boolean member,
      @Nullable Occurrence holder) {
    this.file = file;
    this.word = word;
    this.access = access;
    this.context = context;
    this.member = member;
    this.holder = holder;
  }

  public FileModel file() {
    return file;
  }

  public Word word() {
    return word;
  }

  public String name() {
    return word.text();
  }

  /** Returns where the name starts, after any prefixes. */
  public int start() {
    return word.textStart();
  }

  public int end() {
    return word.end();
  }

  public Span span() {
    return file.source().span(start(), end());
  }

  public Access access() {
    return access;
  }

  public Context context() {
    return context;
  }

  public boolean isMember() {
    return member;
  }

  /** Returns what a member is taken from: {@code obj} for the {@code m} of {@code obj..m}. */
  public @Nullable Occurrence holder() {
    return holder;
  }

  /**
   * Returns the name's place in the nearest enclosing list of locals that has it. In a UFP unit,
   * which needs no declarations, that is its first occurrence.
   */
  public @Nullable Occurrence declaration() {
    return declaration;
  }

  /** Tells whether the function in which it stands declares it. */
  public boolean isLocal() {
    return declaration != null && declaration.context.function() == context.function();
  }

  /** Tells whether it is {@code arg}, {@code sjt}, {@code its} or {@code Its}. */
  public boolean isImplicit() {
    return !member && declaration == null && isImplicit(name());
  }

  public static boolean isImplicit(String name) {
    return name.length() == 3 && IMPLICIT.contains(name);
  }

  /** Returns what it defines, if its access is {@link Access#DEFINE}. */
  public @Nullable Definition definition() {
    return definition;
  }

  /** Returns the {@code E} of {@code E:?name}, if this is the name in such a match. */
  public @Nullable Expression assignedValue() {
    return assignedValue;
  }

  /** Returns the other occurrences of which this is the {@link #declaration}, mentions aside. */
  public List<Occurrence> uses() {
    return uses;
  }

  void addUse(Occurrence use) {
    if (uses.isEmpty()) {
      uses = new ArrayList<>(4);
    }
    uses.add(use);
  }

  @Override
  public String toString() {
    return access + " " + name() + " at " + span();
  }
}
