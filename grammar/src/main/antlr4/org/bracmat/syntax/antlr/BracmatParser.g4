// The structure of a Bracmat statement: docs/spec/syntax.md, section 3.
//
// The rules are flat, so only parentheses recurse, and one token decides every choice. No parse
// tree is built: the actions hand each part to a listener, which applies the operators' ranks.
parser grammar BracmatParser;

options { tokenVocab = BracmatLexer; }

@members {
  private Productions productions;

  public BracmatParser(Productions productions) {
    this((TokenStream) null);
    this.productions = productions;
  }
}

// The token stream of a statement ends at its `;`.
statement
  : expression EOF
  ;

expression
  : operand
    ( operator=( EQUALS | DOT | COMMA | OR | AND | MATCH | BLANK | PLUS | TIMES | POWER
               | LOG | DERIVATIVE | QUOTE | DOLLAR | UNDERSCORE
               ) { productions.operator($operator); }
      operand
    )*
  ;

operand
  : WORD { productions.word($WORD); }
  | run=PREFIX_RUN? OPEN { productions.open(); }
    expression
    CLOSE { productions.close($run, $OPEN, $CLOSE); }
  | { productions.missingOperand(_input.LT(1)); }
  ;
