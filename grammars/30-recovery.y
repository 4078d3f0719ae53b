// title: Error recovery in yacc
// class: lr0
// input: ID = NUM ; ID = = NUM ; print ID ;
// lesson: A Bison file, read as it is. The rule with `error` lets the parser drop a broken statement, skip to the next
//   `;` and carry on.
%token ID NUM
%token PRINT "print"
%left '+'
%%
program:
    %empty
  | program statement
  ;
statement:
    ID '=' value ';'  { set($1, $3); }
  | "print" value ';' { show($2); }
  | error ';'         { yyerrok; }
  ;
value: value '+' value | ID | NUM ;
