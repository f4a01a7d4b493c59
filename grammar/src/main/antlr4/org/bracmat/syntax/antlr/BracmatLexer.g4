// The characters of Bracmat: docs/spec/syntax.md, sections 1 and 2.
//
// The character stream shows every character from 128 up as DEL, an atom character, and shows the
// end of the text as NUL, which ends the input in Bracmat anyway. So every step stays within the
// lexer's cached ASCII transitions.
lexer grammar BracmatLexer;

// Made from the tokens below before the parser sees them: the pieces of a word are joined, and
// white space between two operands becomes the blank operator.
tokens { WORD, PREFIX_RUN, BLANK }

EQUALS     : '=' ;
DOT        : '.' ;
COMMA      : ',' ;
OR         : '|' ;
AND        : '&' ;
MATCH      : ':' ;
PLUS       : '+' ;
TIMES      : '*' ;
POWER      : '^' ;
LOG        : '\\L' | '\u000E' ;
DERIVATIVE : '\\D' | '\u000F' ;
QUOTE      : '\'' ;
DOLLAR     : '$' ;
UNDERSCORE : '_' ;

OPEN      : '(' ;
CLOSE     : ')' ;
SEMICOLON : ';' ;
SPACE     : [\u0001-\u000D\u0010-\u0020]+ ;
END       : End ;

// The pieces of a word. SIGNS are prefixes until the word has an atom character.
SIGNS  : Sign+ ;
TEXT   : AtomCharacter (AtomCharacter | Sign)* ;
ESCAPE : Escape ;

// After an `@` or `%` in the same word, the scanner switches from IN_QUOTES to IN_RAW_QUOTES.
OPEN_QUOTE : '"' -> mode(IN_QUOTES) ;

OPEN_BRACE  : '{' -> pushMode(IN_COMMENT) ;
STRAY_BRACE : '}' ;

fragment Sign          : [!?@%#/<>~[`\-] ;
fragment AtomCharacter : [A-Za-z0-9\]\u007F] ;
fragment Escape        : '\\' [\u0020-\u007F] ;
fragment End           : '\u0000' | '\\' [\u0000-\u001F] ;

mode IN_QUOTES;

QUOTED_TEXT   : ~["\\\u0000]+ ;
QUOTED_ESCAPE : Escape -> type(ESCAPE) ;
CLOSE_QUOTE   : '"' -> mode(DEFAULT_MODE) ;
QUOTED_END    : End -> type(END) ;

mode IN_RAW_QUOTES;

RAW_TEXT        : ~["\u0000]+ -> type(QUOTED_TEXT) ;
RAW_CLOSE_QUOTE : '"' -> type(CLOSE_QUOTE), mode(DEFAULT_MODE) ;
RAW_END         : '\u0000' -> type(END) ;

mode IN_COMMENT;

COMMENT_TEXT : ~[{}\u0000]+ ;
NESTED_BRACE : '{' -> pushMode(IN_COMMENT) ;
CLOSE_BRACE  : '}' -> popMode ;
COMMENT_END  : '\u0000' -> type(END) ;
