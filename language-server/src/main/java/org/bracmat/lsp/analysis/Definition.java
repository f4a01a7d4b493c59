package org.bracmat.lsp.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bracmat.syntax.Chain;
import org.bracmat.syntax.Expression;
import org.bracmat.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** Something stored with {@code =}, or a function or class without a name. Compared by identity. */
public final class Definition {
  /** Told from the shape of what is stored; the language itself makes no such difference. */
  public enum Kind {
    FUNCTION,
    METHOD,
    CLASS,
    /** A member that is neither a method nor a class. */
    MEMBER,
    /** A variable's data, pattern, or code to be run by {@code !}. */
    VALUE,
    LAMBDA
  }

  private final FileModel file;
  private final Kind kind;
  private final @Nullable Occurrence occurrence;
  private final @Nullable Definition parent;
  private final @Nullable Definition function;
  private final Expression whole;
  private final Expression value;
  private final boolean ufp;
  private final List<Definition> children = new ArrayList<>();
  private final Map<String, Occurrence> localsByName = new HashMap<>();
  private final List<Occurrence> locals = new ArrayList<>();
  private final List<Expression> argumentPatterns = new ArrayList<>();

  Definition(
      FileModel file,
      Kind kind,
      @Nullable Occurrence occurrence,
      @Nullable Definition parent,
      Expression whole,
      Expression value,
      boolean ufp) {
    this.file = file;
    this.kind = kind;
    this.occurrence = occurrence;
    this.parent = parent;
    this.whole = whole;
    this.value = value;
    this.ufp = ufp;
    if (kind == Kind.FUNCTION || kind == Kind.METHOD) {
      this.function = this;
    } else {
      this.function = parent == null ? null : parent.function;
    }
  }

  public FileModel file() {
    return file;
  }

  public Kind kind() {
    return kind;
  }

  /** Tells whether it is a function or a method. */
  public boolean isFunction() {
    return function == this;
  }

  public boolean isMember() {
    return occurrence != null && occurrence.isMember();
  }

  /** Tells whether it is a unit of the floating-point sub-language. */
  public boolean isUfp() {
    return ufp;
  }

  /** Tells whether calling it works, which takes a dot at the top of what is stored. */
  public boolean isCallable() {
    return isFunction() || Shapes.chain(Shapes.unwrapped(value), Operator.DOT) != null;
  }

  /** Returns the name where it is written, or null if there is none. */
  public @Nullable Occurrence occurrence() {
    return occurrence;
  }

  /** Returns the name, which is empty if there is none. */
  public String name() {
    return occurrence == null ? "" : occurrence.name();
  }

  /** Returns the name after those of the classes that it is a member of: {@code Stack.push}. */
  public String qualifiedName() {
    Deque<String> names = new ArrayDeque<>();
    for (Definition at = this; at != null && at.occurrence != null; at = at.owner()) {
      names.push(at.name());
    }
    return String.join(".", names);
  }

  /** Returns the class of a member. */
  public @Nullable Definition owner() {
    return isMember() ? parent : null;
  }

  public @Nullable Definition parent() {
    return parent;
  }

  /** Returns the definitions directly within this one; for a class, its members. */
  public List<Definition> children() {
    return children;
  }

  public int start() {
    return whole.start();
  }

  public int end() {
    return whole.end();
  }

  /** Returns what is stored, without parentheses. */
  public Expression value() {
    return value;
  }

  /** Returns what follows the locals of a function, and the value of anything else. */
  public Expression body() {
    Chain dot = isFunction() || kind == Kind.LAMBDA ? Shapes.chain(value, Operator.DOT) : null;
    return dot == null ? value : dot.rest();
  }

  /** Returns the declarations of its locals, in order. */
  public List<Occurrence> locals() {
    return locals;
  }

  public @Nullable Occurrence local(String name) {
    return localsByName.get(name);
  }

  /** Returns the {@code P} of each {@code !arg:P} in a function. */
  public List<Expression> argumentPatterns() {
    return argumentPatterns;
  }

  /** Returns this definition if it is a function, or else the one around it. */
  @Nullable Definition function() {
    return function;
  }

  /** Adds a local, and returns the first declaration of its name. */
  Occurrence declare(Occurrence local) {
    locals.add(local);
    Occurrence first = localsByName.putIfAbsent(local.name(), local);
    return first == null ? local : first;
  }

  @Override
  public String toString() {
    return kind + " " + qualifiedName();
  }
}
