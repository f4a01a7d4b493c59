package org.bracmat.lsp.format;

/**
 * A token of the formatted statement.
 *
 * @param start where it stands in the source; a piece that the source lacks has no width there
 * @param space the white space that the layout puts before it, with line feeds for line ends
 * @param column where the layout puts it on its line
 * @param headsLines whether it is the first piece of a chain that is broken into lines
 */
record Piece(
    Kind kind, String text, int start, int end, String space, int column, boolean headsLines) {

  enum Kind {
    ATOM,
    OPEN,
    CLOSE,

    /** Any but the blank operator, which is only white space. */
    OPERATOR,

    /** The {@code =} after the name that a statement defines. */
    DEFINES,
    SEMICOLON,
    END_OF_TEXT
  }

  boolean startsOperand() {
    return kind == Kind.ATOM || kind == Kind.OPEN;
  }

  boolean endsOperand() {
    return kind == Kind.ATOM || kind == Kind.CLOSE;
  }
}
