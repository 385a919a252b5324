PROGRAM Lexical(OUTPUT);
{ Either closer ends either opener *) (* and the other way round }
(* Stars ** and (parentheses) are harmless ***)
Label 0007;
CONST Quote = ''''; Mixed = 'it''s { no comment }'; Big = 1E3; Small = 25e-1; Accented = 'né';
Type Row = Array (.1..3.) Of Integer; Link = @Row;
VAR p: LINK; AVeryLongNameThatDiffersOnlyAtItsEndA, averylongnamethatdiffersonlyatitsendb: integer;
bEgIn
  New(P); p@(.1.) := 007; p^[2.) := 2;
  averylongnamethatdiffersonlyatitsenda := 1; AVeryLongNameThatDiffersOnlyAtItsEndB := 2;
  GoTo 7;
  writeln('skipped');
7:WriteLn(quote, mixed, big:7:1, small:4:1, P^[1]:2, p^[2]:2, averylongnamethatdiffersonlyatitsenda:2);
  writeln(Accented, length(Accented):2)
END. Text after the closing period isn't read: " # {
