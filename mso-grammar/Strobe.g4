/*
 * The Strobe language; docs/language.md is its reference.
 *
 * A file is a run of `statement`s, and the head of an automaton or a monitor is followed by
 * `member`s or `clause`s up to its closing brace.
 * FileParser asks for them one at a time, so that it can drop each tree once read
 * and go on after a mistake. Tokens settles beforehand where a transition starts. That leaves one
 * token of look-ahead everywhere except in `question` and `item`.
 */
grammar Strobe;

// Words that were free for names in the first release, and so are no keywords to the lexer. Tokens
// and FileParser give a token one of these types where it could have meant nothing else.
tokens { VALUES, TRANSIENT, SET, EVERY, ANY_STATE, MONITOR, KEY, EVENT, EXPECT, FRACTION }

statement
  : 'import' path=STRING                                                          # importStatement
  | 'alphabet' (items+=letter | open=TIMES) (',' (items+=letter | open=TIMES))*   # alphabetStatement
  | VALUES NAME lowest=expression                                                 # valuesStatement
  | TRANSIENT letterList=letters                                                  # transientStatement
  | 'const' id=variable '=' value=expression                                      # constStatement
  | 'pred' id=variable ('(' parameters=variables? ')')? '=' body=expression       # predStatement
  | kind=('strong' | 'oca') id=name parameters=formals? '{'                       # automatonStatement
  | 'pattern' id=name parameters=formals? '{' body=choice ';'? '}'                # patternStatement
  | 'let' id=name parameters=formals? '=' body=language                           # letStatement
  | MONITOR id=name '{'                                                           # monitorStatement
  | 'check' body=question                                                         # checkStatement
  | ';'                                                                           # emptyStatement
  ;

formals : '(' names=variables ')' ;

// Automata

member
  : 'initial' stateList=states                                                    # initialMember
  | 'final' (stateList=states ('when' guard=expression)?)?                        # finalMember
  | source=(NAME | NUMBER | STRING | 'true' | 'false' | NATURALS | ANY_STATE)
    ARROW (target=state | anyTarget=TIMES)
    (move=('inc' | 'dec') (by=amount ('.' '.' upTo=amount)?)? | move=SET by=amount | move='skip')?
    ('on' (all=TIMES | but=others | letterList=letters))?
    ('when' guard=expression)?                                                    # transitionMember
  | ';'                                                                           # emptyMember
  ;

states  : all=TIMES | items+=state (',' items+=state)* ;
others  : BANG (items+=letter | '(' items+=letter (('|' | VEE) items+=letter)* ')') ;
letters : items+=letter (',' items+=letter)* ;

choice   : branches+=sequence (('|' | VEE) branches+=sequence)* ;
sequence : factors+=factor* ;
factor
  : ('.' | symbol=letter | but=others | '(' group=choice ')') ('[' guard=expression ']')?
    repetitions+=repetition*
  ;
repetition : TIMES | '+' | '?' | '{' least=expression? (comma=',' most=expression?)? '}' ;

// Monitors

clause
  : KEY keys+=FIELD (',' keys+=FIELD)*                                            # keyClause
  | EVENT line=eventLine                                                          # eventClause
  | EXPECT rules+=language (',' rules+=language)*                                 # expectClause
  | ';'                                                                           # emptyClause
  ;
eventLine
  : (symbol=letter | source=FIELD) '(' value=expression ')'
    ('when' conditions+=condition (('and' | WEDGE) conditions+=condition)*)?
  ;
condition
  : subject=FIELD (test=('=' | SAME | DIFFERENT) | negation=BANG? test=TILDE) text=(STRING | RAW | NUMBER)
  ;

// Questions

question : negations+=NOT* body=claim ('under' semantics=name)? ;
claim
  : kind=('empty' | 'universal') subject=language                                 # languageClaim
  | kind=('valid' | 'satisfiable') formula=expression                             # formulaClaim
  | subject=language
    ( relation=(SAME | AT_MOST | AT_LEAST) other=language
    | relation=('accepts' | 'rejects') given=word
    )                                                                             # relationClaim
  ;

language     : parts+=intersection (operators+=('|' | VEE | MINUS) parts+=intersection)* ;
intersection : parts+=complement (('&' | WEDGE) parts+=complement)* ;
complement
  : bangs+=BANG*
    ( plain=NAME ('(' arguments+=expression (',' arguments+=expression)* ')')?
    | keyword | 'on' | 'when' | reserved
    | every=EVERY '[' guard=expression ']'
    | '(' group=language ')'
    )
  ;

word : '[' items+=item* ']' ;
item
  : 'repeat' count=amount ('step' shift=amount)? body=word
  | symbol=letter ('(' (plain=NUMBER ')' | value=expression ')'))?  // plain halves a long word's tree
  | '+'
  | MINUS
  ;

// Terms and formulas share one flat rule, as no bounded look-ahead tells them apart. Precedence
// groups the operands afterwards.

expression : operands+=operand (operators+=operator operands+=operand)* ;
operator
  : IFF | IMPLIES | ARROW | 'or' | VEE | 'and' | WEDGE
  | '=' | SAME | DIFFERENT | '<' | AT_MOST | '>' | AT_LEAST | IN | NOT IN | NOT_IN | SUBSET
  | '.' '.' | AMPERSAND | SHIFT_LEFT | SHIFT_RIGHT | '+' | MINUS | TIMES | '/' | '%' | 'mod' | '^'
  ;
operand
  : prefixes+=prefix*
    ( token=NUMBER fraction=FRACTION?
    | token=(MULTIPLES | NATURALS | 'true' | 'false' | FIELD | STRING | RAW)
    | id=variable (call='(' (arguments+=expression (',' arguments+=expression)*)? ')')?
    | open='(' group=expression ('?' ifTrue=expression ':' ifFalse=expression)? ')'
    | token='{' (ranges+=expression (',' ranges+=expression)*)? '}'
    )
  ;
prefix : MINUS | TILDE | NOT | BANG | (EXISTS | FORALL) finite='finite'? bound=variables ':' ;

variables : items+=variable (',' items+=variable)* ;

// Arithmetic alone, for the places where more text follows without a separator.
amount
  : operands+=quantity
    ( operators+=(AMPERSAND | SHIFT_LEFT | SHIFT_RIGHT | '+' | MINUS | TIMES | '/' | '%' | 'mod' | '^')
      operands+=quantity
    )*
  ;
quantity
  : signs+=MINUS*
    ( NUMBER
    | id=NAME (call='(' arguments+=expression (',' arguments+=expression)* ')')?
    | keyword
    | open='(' group=expression ('?' ifTrue=expression ':' ifFalse=expression)? ')'
    )
  ;

// Names

state    : NAME | NUMBER | STRING | keyword | 'on' | 'when' | reserved ;
letter   : NAME | NUMBER | STRING | keyword | 'on' | 'when' | reserved ;
name     : NAME | keyword | 'on' | 'when' | reserved ;
variable : NAME | keyword | 'on' | 'when' ;
keyword
  : 'import' | 'alphabet' | 'const' | 'pred' | 'strong' | 'oca' | 'pattern' | 'let' | 'check'
  | 'initial' | 'final' | 'inc' | 'dec' | 'skip' | 'repeat' | 'step' | 'under'
  | 'empty' | 'universal' | 'valid' | 'satisfiable' | 'accepts' | 'rejects'
  ;
reserved
  : 'true' | 'false' | NOT | 'and' | 'or' | EXISTS | FORALL | 'finite' | IN | SUBSET | 'mod'
  | NATURALS
  ;

// Tokens. SourceStream shows the lexer every letter beyond ASCII as z, every space as a blank,
// and the typographic forms of ' - * as these.

IMPORT      : 'import' ;
ALPHABET    : 'alphabet' ;
CONST       : 'const' ;
PRED        : 'pred' ;
STRONG      : 'strong' ;
OCA         : 'oca' ;
PATTERN     : 'pattern' ;
LET         : 'let' ;
CHECK       : 'check' ;
INITIAL     : 'initial' ;
FINAL       : 'final' ;
INC         : 'inc' ;
DEC         : 'dec' ;
SKIP_MOVE   : 'skip' ;
ON          : 'on' ;
WHEN        : 'when' ;
REPEAT      : 'repeat' ;
STEP        : 'step' ;
UNDER       : 'under' ;
EMPTY       : 'empty' ;
UNIVERSAL   : 'universal' ;
VALID       : 'valid' ;
SATISFIABLE : 'satisfiable' ;
ACCEPTS     : 'accepts' ;
REJECTS     : 'rejects' ;

NOT      : 'not' ;
AND      : 'and' ;
OR       : 'or' ;
EXISTS   : 'exists' | '∃' ;
FORALL   : 'forall' | '∀' ;
FINITE   : 'finite' ;
IN       : 'in' | '∈' ;
SUBSET   : 'subset' | '⊆' ;
MOD      : 'mod' ;
TRUE     : 'true' ;
FALSE    : 'false' ;
NATURALS : 'N' | 'ℕ' ;

NAME       : [a-zA-Z_] [a-zA-Z_0-9]* '\''* ;
NUMBER     : DIGITS ;
MULTIPLES  : DIGITS NATURALS ;
BAD_NUMBER : [0-9] [a-zA-Z_0-9]* ;
STRING     : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' | '“' ~[”\r\n]* '”' ;
RAW        : '`' ~[`\r\n]* '`' ;
FIELD      : '$' PART ('.' PART)* ;

fragment PART : [a-zA-Z_0-9@]+ | STRING ;
fragment DIGITS : [0-9]+ ('_' [0-9]+)* | '0' [xX] [0-9a-fA-F]+ ('_' [0-9a-fA-F]+)* ;

IFF       : '<=>' | '<->' | [↔⇔⟷⟺] ;
IMPLIES   : '=>' | [⇒⟹] ;
ARROW     : '->' | [→⟶] ;
VEE       : '||' | '∨' ;
WEDGE     : '&&' | '∧' ;
BANG      : [!¬] ;
EQUALS    : '=' ;
SAME      : '==' ;
DIFFERENT : '!=' | '≠' ;
LESS      : '<' ;
AT_MOST   : '<=' | [≤⩽] ;
GREATER   : '>' ;
AT_LEAST  : '>=' | [≥⩾] ;
NOT_IN    : '∉' ;
PLUS      : '+' ;
MINUS     : '-' ;
TIMES     : '*' ;
SLASH     : '/' ;
PERCENT   : '%' ;
CARET     : '^' ;
QUESTION  : '?' ;
SEMICOLON : ';' ;
AMPERSAND : '&' ;
TILDE     : '~' ;
DOT       : '.' ;

SHIFT_LEFT  : '<<' ;
SHIFT_RIGHT : '>>' ;

OPEN_PAREN    : '(' ;
CLOSE_PAREN   : ')' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE    : '{' ;
CLOSE_BRACE   : '}' ;

SPACE         : [ \t\r\n\f]+ -> skip ;
LINE_COMMENT  : ('//' | '#') ~[\r\n]* -> skip ;
BLOCK_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip ;

// No rule takes these. They let the parser say what is wrong.
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* ;
OPEN_STRING  : '"' (~["\\\r\n] | '\\' ~[\r\n])* | '“' ~[”\r\n]* | '`' ~[`\r\n]* ;
STRAY        : . ;
