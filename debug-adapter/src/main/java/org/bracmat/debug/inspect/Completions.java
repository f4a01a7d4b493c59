package org.bracmat.debug.inspect;

import java.util.List;

/**
 * The names that can complete what is being typed in the console.
 *
 * @param typed how many chars of the name are there already
 */
public record Completions(List<String> names, int typed, boolean areMembers) {
  private static final String NO_NAME = "=,|&:+*^\\'$_()~/#<>%@?!`[\";{}";

  public static Completions after(String text, Console console) {
    int start = text.length();
    while (start > 0 && isInPath(text.charAt(start - 1))) {
      start--;
    }
    String path = text.substring(start);
    int dot = path.lastIndexOf('.');
    String typed = path.substring(dot + 1);
    List<String> members = dot > 0 ? console.membersOf(path.substring(0, dot)) : List.of();
    List<String> all = members.isEmpty() ? console.names() : members;
    return new Completions(
        all.stream().filter(name -> !name.isEmpty() && name.startsWith(typed)).toList(),
        typed.length(),
        !members.isEmpty());
  }

  private static boolean isInPath(char c) {
    return !Character.isWhitespace(c) && NO_NAME.indexOf(c) < 0;
  }
}
