// A superset of Component Pascal, Oberon-2 and Oberon-07. What a dialect lacks is reported after
// parsing, by name. Every decision needs only a few tokens, so SLL prediction always suffices.
grammar Oberon;

tokens { HEX_STRING }

module
  : MODULE '*'? first=ident (interfaceBody | moduleBody) END last=ident '.' EOF
  ;

moduleBody    : ';' imports? declarations (BEGIN body=statements)? (CLOSE close=statements)? ;
interfaceBody : externalName ';' imports? (section | foreignProcedure)* ;
imports       : IMPORT importItem (',' importItem)* ';' ;
importItem    : ident (':=' ident)? ;

// Declarations

declarations : (section | procedure)* ;

section
  : CONST constantDeclaration*
  | TYPE typeDeclaration*
  | VAR variableDeclaration*
  ;

constantDeclaration : identDef '=' expression ';' ;
typeDeclaration     : identDef '=' type ';' ;
variableDeclaration : variable (',' variable)* ':' type ';' ;
variable            : identDef externalName? ;

procedure
  : PROCEDURE
    ( '^' heading attributes ';'
    | '[' CODE ']' identDef formalParameters? expressions? ';'
    | '*'? (flags | definedName)? receiver? identDef
      ( externalName formalParameters? ';'
      | handlerMark? formalParameters? (',' NEW)?
        (',' (ABSTRACT | EMPTY) ';' | (',' EXTENSIBLE)? ';' procedureBody)
      )
    )
  ;

heading          : flags? receiver? identDef formalParameters? ;
attributes       : (',' NEW)? (',' (ABSTRACT | EMPTY | EXTENSIBLE))? ;
procedureBody    : declarations (BEGIN statements | returnStatement)? END ident ';' ;
foreignProcedure : PROCEDURE flags? identDef externalName? formalParameters? ';' ;
receiver         : '(' passing=(VAR | IN)? ident ':' ident ')' ;
formalParameters : '(' (parameterSection (';' parameterSection)*)? ')' (':' type)? ;
parameterSection : (passing=(VAR | IN | OUT) flags?)? ident (',' ident)* ':' type ;
externalName     : '[' STRING (',' STRING)? ']' ;
definedName      : '[' STRING ']' ;
handlerMark      : '[' INTEGER ']' ;
flags            : '[' flag (',' flag)* ']' ;
flag             : plainIdent | '-'? INTEGER ;

type
  : qualident                                                        # namedType
  | ARRAY flags? expressions? OF type                                # arrayType
  | attribute=(ABSTRACT | EXTENSIBLE | LIMITED)? RECORD flags?
    ('(' qualident ')')? fieldList? (';' fieldList?)* END            # recordType
  | POINTER flags? TO type                                           # pointerType
  | PROCEDURE flags? formalParameters?                               # procedureType
  ;

fieldList : identDef (',' identDef)* ':' type ;

// Statements

statements : step? (';' step?)* ;

// Oberon-07 needs no semicolon before its closing RETURN.
step            : statement returnStatement? | returnStatement ;
returnStatement : RETURN expression? ;

statement
  : designator (':=' expression)?                                              # simpleStatement
  | IF thenArm (ELSIF thenArm)* (ELSE statements)? END                         # ifStatement
  | CASE expression OF caseArm? ('|' caseArm?)* (ELSE statements)? END         # caseStatement
  | WHILE doArm (ELSIF doArm)* END                                             # whileStatement
  | REPEAT statements UNTIL expression                                         # repeatStatement
  | FOR ident ':=' expression TO expression (BY expression)? DO statements END # forStatement
  | LOOP statements END                                                        # loopStatement
  | WITH withArm? ('|' withArm?)* (ELSE statements)? END                       # withStatement
  | EXIT                                                                       # exitStatement
  ;

thenArm : expression THEN statements ;
doArm   : expression DO statements ;
caseArm : range (',' range)* ':' statements ;
withArm : qualident ':' qualident DO statements ;

// Expressions

expressions : expression (',' expression)* ;
range       : expression ('..' expression)? ;
expression  : sum (relation=('=' | '#' | '<' | '<=' | '>' | '>=' | IN | IS) sum)? ;
sum         : sign=('+' | '-')? term (operators+=('+' | '-' | OR) term)* ;
term        : factor (operators+=('*' | '/' | DIV | MOD | '&') factor)* ;

factor
  : value=(INTEGER | REAL | CHARACTER | STRING | HEX_STRING | NIL) # literal
  | designator                                                     # designatorFactor
  | '{' (range (',' range)*)? '}'                                  # set
  | '(' expression ')'                                             # parenthesized
  | '~' factor                                                     # negation
  | sign=('+' | '-') factor                                        # signedFactor
  ;

// Only the checker can tell a module from a record, or a call from a type guard.
designator : ident selector* ;

selector
  : '.' ident              # fieldSelector
  | '[' expressions ']'    # indexSelector
  | '^'                    # dereferenceSelector
  | '$'                    # stringSelector
  | '(' expressions? ')'   # argumentSelector
  ;

qualident  : ident ('.' ident)? ;
identDef   : ident mark=('*' | '-')? ;
ident      : IDENT | ABSTRACT | EMPTY | EXTENSIBLE | LIMITED | NEW | CODE ;
plainIdent : IDENT ;

// Reserved words. Scanner turns those that a dialect does not reserve into names.

ARRAY : 'ARRAY' ;  BEGIN : 'BEGIN' ;  BY : 'BY' ;  CASE : 'CASE' ;  CLOSE : 'CLOSE' ;
CONST : 'CONST' ;  DIV : 'DIV' ;  DO : 'DO' ;  ELSE : 'ELSE' ;  ELSIF : 'ELSIF' ;  END : 'END' ;
EXIT : 'EXIT' ;  FOR : 'FOR' ;  IF : 'IF' ;  IMPORT : 'IMPORT' ;  IN : 'IN' ;  IS : 'IS' ;
LOOP : 'LOOP' ;  MOD : 'MOD' ;  MODULE : 'MODULE' ;  NIL : 'NIL' ;  OF : 'OF' ;  OR : 'OR' ;
OUT : 'OUT' ;  POINTER : 'POINTER' ;  PROCEDURE : 'PROCEDURE' ;  RECORD : 'RECORD' ;
REPEAT : 'REPEAT' ;  RETURN : 'RETURN' ;  THEN : 'THEN' ;  TO : 'TO' ;  TYPE : 'TYPE' ;
UNTIL : 'UNTIL' ;  VAR : 'VAR' ;  WHILE : 'WHILE' ;  WITH : 'WITH' ;

// Words that have a meaning in one place, and are names elsewhere.

ABSTRACT : 'ABSTRACT' ;  EMPTY : 'EMPTY' ;  EXTENSIBLE : 'EXTENSIBLE' ;  LIMITED : 'LIMITED' ;
NEW : 'NEW' ;  CODE : 'code' ;

SEMICOLON : ';' ;  PERIOD : '.' ;  DOLLAR : '$' ;  BAR : '|' ;

IDENT     : [\p{L}_] [\p{L}\p{Mn}_0-9]* ;
// Hexadecimal digits without a suffix are taken too, so that the checker can ask for one.
REAL      : DIGIT+ '.' DIGIT* ([EDed] [+-]? DIGIT+)? | DIGIT HEX_DIGIT* [RS] ;
INTEGER   : DIGIT HEX_DIGIT* [HL]? ;
CHARACTER : DIGIT HEX_DIGIT* 'X' ;
STRING    : '"' ~["\n]* '"' | '\'' ~['\n]* '\'' ;

// Scanner reads the rest of a comment, since comments nest.
COMMENT_START : '(*' ;
OPEN_STRING   : '"' ~["\n]* | '\'' ~['\n]* ;
BLANK         : [\u0001- \p{Zs}\uFEFF]+ -> skip ;
STRAY         : . ;

fragment DIGIT     : [0-9] ;
fragment HEX_DIGIT : [0-9A-F] ;
