package org.bracmat.lsp.assist;

import java.util.List;
import java.util.regex.Pattern;
import org.bracmat.lsp.docs.Page;

/** The idioms that take the place of other languages' keywords, under those keywords. */
final class Snippets {
  private static final Pattern PLACE = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\$0|\\\\(.)");

  static final List<Candidate> ALL =
      List.of(
          snippet("function", "Define a function", "(${1:name}=${2:a b}.!arg:(${3:?a.?b})&$0)"),
          snippet(
              "class",
              "Define a class with a constructor",
              "(${1:Name}=(${2:field}=) (new=.!arg:?(its.${2:field}))$0)"),
          snippet("if", "Choose between two expressions", "(${1:test}&${2:then}|${3:else})"),
          snippet("while", "Repeat while a test succeeds", "whl'(${1:test}&$0)"),
          snippet("for", "Count from 1", "0:?${1:n}&whl'(!${1:n}+1:~>${2:10}:?${1:n}&$0)"),
          snippet(
              "foreach",
              "Use up a list, element by element",
              "whl'(!${1:list}:%?${2:element} ?${1:list}&$0)"),
          snippet(
              "lines",
              "Use up a text, line by line",
              "whl'(@(!${1:text}:?${2:line} \\\\n ?${1:text})&$0)"),
          snippet(
              "match", "Match inside an atom", "@(!${1:text}:${2:?before} ${3:\"-\"} ${4:?after})"),
          snippet("hash", "Make a hash table", "new\\$hash:?${1:table}"));

  private Snippets() {}

  private static Candidate snippet(String label, String purpose, String body) {
    return new Candidate(
        label, Candidate.Kind.SNIPPET, body, purpose, new Page().code(preview(body)));
  }

  /** Returns the text that results if the user accepts every default. */
  static String preview(String body) {
    return PLACE.matcher(body).replaceAll("$1$2");
  }
}
