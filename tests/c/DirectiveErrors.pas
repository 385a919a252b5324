program DirectiveErrors;
type
  bits = set of 0..7;
  tight = packed record a: char; b: integer end;

procedure a(s: bits); external 'c'; (*ERROR: no counterpart*)
procedure b(t: tight); external 'c'; (*ERROR: no counterpart*)
procedure c(var f: text); external 'c'; (*ERROR: no counterpart*)
procedure d; external 'c' alias 'e'; (*ERROR: name 'symbol'*)
procedure e; external 'c' name 'two words'; (*ERROR: not a name*)
procedure f(procedure g(s: string)); external 'c'; (*ERROR: C cannot call*)
procedure atexit(procedure p); external 'c';
procedure abort; external 'c';

procedure outer(procedure p);
  procedure inner; begin end;
begin
  atexit(inner); (*ERROR: outermost block*)
  atexit(p) (*ERROR: outermost block*)
end;

begin
  outer(abort) (*ERROR: is a C function*)
end.
