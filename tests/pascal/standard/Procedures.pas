program Procedures(output);
type Triple = array [1..3] of integer; Letter = 'a'..'z';
var t: Triple; n: integer;
function isOdd(k: integer): boolean; forward;
function isEven(k: integer): boolean;
begin if k = 0 then isEven := true else isEven := isOdd(k - 1) end;
function isOdd;
begin isOdd := (k > 0) and isEven(k - 1) end;
function sum(function term(k: integer): integer; count: integer): integer;
  function rest: integer;
  begin rest := sum(term, count - 1) end;
begin if count = 0 then sum := 0 else sum := term(count) + rest end;
function cube(k: integer): integer;
begin cube := k * k * k end;
{ A procedure that is passed on keeps the variables of the activation that passed it. }
procedure descend(depth: integer; procedure report(c: Letter));
  procedure own(c: Letter);
    procedure innermost;
    begin write(c, depth:1); report(succ(c)) end;
  begin innermost end;
begin if depth = 3 then own('a') else descend(depth + 1, own) end;
procedure finish(c: Letter);
begin writeln(c) end;
function viaInner: integer;
  procedure decide;
  begin viaInner := 42 end;
begin decide end;
procedure aliased(var a, b: integer);
begin a := 1; b := 2; n := n + 10; write(a:3) end;
function spoil: integer;
begin t[1] := 99; spoil := 0 end;
procedure byValue(copy: Triple; ignored: integer);
begin t[2] := 98; writeln(copy[1]:3, copy[2]:3); copy[3] := 97 end;
procedure fresh;
var k: integer; a: Triple;
begin write(k + a[2]:2); k := 5; a[2] := 6 end;
procedure shadow;
type integer = char;
var writeln: integer;
begin writeln := 'w'; write(writeln) end;
begin
  writeln(isEven(10), isOdd(10):6, sum(cube, 4):4, viaInner:3);
  descend(1, finish);
  t[1] := 1; t[2] := 2; t[3] := 3;
  aliased(n, n); byValue(t, spoil);
  fresh; fresh; shadow; writeln(t[3]:2)
end.
