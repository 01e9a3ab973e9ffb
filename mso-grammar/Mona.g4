/*
 * MONA's input language in its linear modes, after Klarlund and Møller, "MONA Version 1.4 User
 * Manual". docs/mona.md says how much of it Strobe reads.
 *
 * An expression is a flat run of operands and operators, which ExpressionReader groups and types.
 * That leaves one token of look-ahead everywhere. MonaSyntax asks for one declaration at a time.
 */
grammar Mona;

declaration
  : header=(WS1S | M2L_STR) ';'                                               # modeDeclaration
  | 'include' path=STRING ';'                                               # includeDeclaration
  | 'assert' body=expression ';'                                            # assertDeclaration
  | 'const' id=NAME '=' value=expression ';'                                # constDeclaration
  | order=(VAR0 | VAR1 | VAR2) names+=restricted (',' names+=restricted)* ';'  # variableDeclaration
  | order=(DEFAULT1 | DEFAULT2) '(' id=NAME ')' '=' body=expression ';'     # defaultDeclaration
  | kind=(PRED | MACRO) id=NAME ('(' (parameters+=parameter (',' parameters+=parameter)*)? ')')?
    '=' body=expression ';'                                                 # definitionDeclaration
  | kind=(LASTPOS | ALLPOS) id=NAME ';'                                     # extentDeclaration
  | body=expression ';'                                                     # formulaDeclaration
  ;

parameter : order=(VAR0 | VAR1 | VAR2)? name=restricted ;

restricted : id=NAME ('where' restriction=expression)? ;

expression : operands+=operand ((operators+=IN | operators+=INFIX | operators+=EQUAL | operators+=MINUS) operands+=operand)* ;

// The word `in` ends the value of a let.
letValue : operands+=operand ((operators+=INFIX | operators+=EQUAL | operators+=MINUS) operands+=operand)* ;

operand : prefixes+=prefix* core=atom ;

prefix
  : NOT | MINUS | MIN | MAX
  | QUANTIFIER names+=restricted (',' names+=restricted)* ':'
  | LET ids+=NAME '=' values+=letValue (',' ids+=NAME '=' values+=letValue)* IN
  ;

atom
  : NUMBER | TRUE | FALSE
  | NAME (open='(' (arguments+=expression (',' arguments+=expression)*)? ')')?
  | EMPTY ('(' inner=expression ')')?
  | RESTRICT '(' inner=expression ')'
  | OPEN_PAREN inner=expression ')'
  | OPEN_BRACE (elements+=element (',' elements+=element)*)? '}'
  ;

element : '...' | value=expression ;

WS1S : 'ws1s' ;
M2L_STR : 'm2l-str' ;
VAR0 : 'var0' ;
VAR1 : 'var1' ;
VAR2 : 'var2' ;
DEFAULT1 : 'defaultwhere1' ;
DEFAULT2 : 'defaultwhere2' ;
PRED : 'pred' ;
MACRO : 'macro' ;
LASTPOS : 'lastpos' ;
ALLPOS : 'allpos' ;
QUANTIFIER : ('all' | 'ex') [012] ;
LET : 'let' [012] ;
TRUE : 'true' ;
FALSE : 'false' ;
EMPTY : 'empty' ;
RESTRICT : 'restrict' ;
MIN : 'min' ;
MAX : 'max' ;
IN : 'in' ;
NOT : '~' ;
EQUAL : '=' ;
MINUS : '-' ;
INFIX : '<=>' | '=>' | '|' | '&' | 'notin' | 'sub' | '~=' | '<' | '<=' | '>' | '>=' | 'union' | 'inter' | '\\' | [+*/%] ;
OPEN_PAREN : '(' ;
CLOSE_PAREN : ')' ;
OPEN_BRACE : '{' ;
CLOSE_BRACE : '}' ;
SEMICOLON : ';' ;

// No rule takes these, so that an error can name them.
ABOUT_TREES
  : 'ws2s' | 'm2l-tree' | 'guide' | 'universe' | 'root' | 'tree' | 'type' | 'sometype' | 'variant' | 'succ'
  | 'const_tree' | 'tree_root' | 'in_state_space' | '^' | '.' | '['
  ;
UNSUPPORTED : 'import' | 'export' | 'execute' | 'verify' | 'prefix' ;

NUMBER : [0-9]+ ;
NAME : [a-zA-Z0-9_'@$]+ ;
STRING : '"' ~["\r\n]* '"' ;

BLANK : [ \t\r\n\f]+ -> skip ;
LINE_COMMENT : '#' ~[\r\n]* -> skip ;
COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip ;
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
STRAY : . ;
