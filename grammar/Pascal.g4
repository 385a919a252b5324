/** ISO 7185 Pascal with the 1978 extension of Hennessy and Baskett. */
grammar Pascal;

options { caseInsensitive = true; }

// The extension reserves no word. Scanner gives these types to names that stand where no standard
// program could have them. INCLUDE stays in the stream, followed by the tokens of its file.
// OTHERWISE is also the type of an else that belongs to a case statement.
tokens { MODULE, IMPORT, EXPORT, INCLUDE, LOOP, BIT, OTHERWISE }

file : unit+ EOF ;

unit
  : PROGRAM NAME ('(' names ')')? ';' declarations compound '.'
  | MODULE NAME ('(' names ')')? ';' declarations (compound | END) ('.' | ';')
  ;

names : NAME (',' NAME)* ;

declarations : (INCLUDE* LABEL INTEGER (',' INTEGER)* ';')? declaration* ;

declaration
  : CONST constantDefinition+                                 # constantPart
  | TYPE typeDefinition+                                      # typePart
  | VAR (variables ';')+                                      # variablePart
  | heading ';' (directive=NAME inC? | declarations compound) ';'  # routine
  | word=(IMPORT | EXPORT) declaration* END ';'               # section
  | INCLUDE                                                   # inclusion
  ;

constantDefinition : NAME '=' expression ';' ;

typeDefinition : NAME ('(' typeParameters ((',' | ';') typeParameters)* ')')? '=' type ';' ;

typeParameters : names ':' type ;

variables : names ':' type (':=' expression)? ;

type
  : typeName                                        # namedType
  | '(' names ')'                                   # enumerationType
  | sum '..' sum                                    # subrangeType
  | ARROW typeName                                  # pointerType
  | packing? ARRAY OPEN type (',' type)* CLOSE OF type  # arrayType
  | packing? RECORD fieldList END                   # recordType
  | packing? SET OF type                            # setType
  | packing? FILE OF type                           # fileType
  ;

typeName : NAME ('(' expressions ')')? ;

packing : BIT? PACKED ;

fieldList : ((variables (';' variables)* (';' variantPart)? | variantPart) ';'?)? ;

variantPart : CASE (tag=NAME ':')? tagType=NAME OF variant (';' variant)* ;

variant : expressions ':' '(' fieldList ')' ;

inC : library=STRING (word=NAME symbol=STRING)? ;

heading
  : PROCEDURE NAME formals?
  | FUNCTION NAME formals? (':' typeName)?
  ;

formals : '(' formal (';' formal)* ')' ;

formal : VAR? names ':' formalType | heading ;

formalType
  : typeName
  | PACKED ARRAY OPEN indexSpecification CLOSE OF typeName
  | ARRAY OPEN indexSpecification (';' indexSpecification)* CLOSE OF formalType
  ;

indexSpecification : low=NAME '..' high=NAME ':' index=NAME ;

compound : BEGIN statements END ;

statements : statement (';' statement)* ;

statement : (INTEGER ':')? action? ;

action
  : designator (':=' expression)?                                             # simpleStatement
  | GOTO INTEGER                                                              # gotoStatement
  | compound                                                                  # compoundStatement
  | IF expression THEN statement (ELSE statement)?                            # ifStatement
  | CASE expression OF (arm (';' arm)* ';'? otherArm? | otherArm) END         # caseStatement
  | WHILE expression DO statement                                             # whileStatement
  | REPEAT statements UNTIL expression                                        # repeatStatement
  | FOR NAME ':=' expression (TO | DOWNTO) expression DO statement            # forStatement
  | WITH designator (',' designator)* DO statement                            # withStatement
  | LOOP statements END                                                       # loopStatement
  ;

arm : expressions ':' statement ;

otherArm : OTHERWISE statements ;

expressions : expression (',' expression)* ;

expression : sum (relation=('=' | '<>' | '<' | '<=' | '>' | '>=' | IN) sum)? ;

sum : sign=('+' | '-')? term (operators+=('+' | '-' | OR) term)* ;

term : factor (operators+=('*' | '/' | DIV | MOD | AND) factor)* ;

factor
  : value=(INTEGER | REAL | STRING | NIL)  # literal
  | designator                             # designation
  | '(' expressions ')'                    # group
  | OPEN (member (',' member)*)? CLOSE     # setConstructor
  | NOT factor                             # negation
  ;

member : expression ('..' expression)? ;

designator : NAME ('(' argument (',' argument)* ')')? selector* ;

argument : expression (':' expression (':' expression)?)? ;

selector : OPEN expressions CLOSE | '.' NAME | ARROW ;

AND : 'and' ;  ARRAY : 'array' ;  BEGIN : 'begin' ;  CASE : 'case' ;  CONST : 'const' ;
DIV : 'div' ;  DO : 'do' ;  DOWNTO : 'downto' ;  ELSE : 'else' ;  END : 'end' ;  FILE : 'file' ;
FOR : 'for' ;  FUNCTION : 'function' ;  GOTO : 'goto' ;  IF : 'if' ;  IN : 'in' ;
LABEL : 'label' ;  MOD : 'mod' ;  NIL : 'nil' ;  NOT : 'not' ;  OF : 'of' ;  OR : 'or' ;
PACKED : 'packed' ;  PROCEDURE : 'procedure' ;  PROGRAM : 'program' ;  RECORD : 'record' ;
REPEAT : 'repeat' ;  SET : 'set' ;  THEN : 'then' ;  TO : 'to' ;  TYPE : 'type' ;
UNTIL : 'until' ;  VAR : 'var' ;  WHILE : 'while' ;  WITH : 'with' ;

SEMICOLON : ';' ;  COLON : ':' ;  COMMA : ',' ;  PERIOD : '.' ;  RANGE : '..' ;  BECOMES : ':=' ;
EQUAL : '=' ;  LEFT : '(' ;  RIGHT : ')' ;

// 6.1.9: the alternative spellings, and either closer for either opener of a comment.
OPEN : '[' | '(.' ;
CLOSE : ']' | '.)' ;
ARROW : '^' | '@' ;
COMMENT : ('{' | '(*') COMMENT_TEXT '*'* ('}' | '*)') -> channel(HIDDEN) ;
LINE_COMMENT : '//' ~[\n]* -> channel(HIDDEN) ;
OPEN_COMMENT : ('{' | '(*') COMMENT_TEXT '*'* EOF ;
fragment COMMENT_TEXT : (~[*}] | '*'+ ~[*)}])* ;

NAME : [a-z_] [a-z0-9_]* ;
INTEGER : DIGITS ;
REAL : DIGITS ('.' DIGITS SCALE? | SCALE) ;
fragment SCALE : 'e' [+-]? DIGITS ;
fragment DIGITS : [0-9]+ ;
STRING : '\'' STRING_TEXT '\'' ;
OPEN_STRING : '\'' STRING_TEXT ;
fragment STRING_TEXT : (~['\n] | '\'\'')* ;

SPACE : [\t\n\f\u000B\p{Zs}\uFEFF]+ -> skip ;
STRAY : . ;
