{ With --check-variants, a program that keeps to the active variants runs as before. }
program Active(output);
type
  Form = (dot, ring, bar, box);
  Shape = record
    case kind: Form of
      dot: ();
      ring: (radius: integer; scale: integer := 7);
      bar, box: (span: real; case filled: boolean of true: (shade: char); false: ())
  end;
  Way = 1..4;
  Pair = array [1..2] of integer;
  Link = ^Word;
  Word = packed record
    mark: char;
    case Way of 1: (whole: integer); 2: (next: Link); 3: (a: Pair); 4: (b: Pair; s: string(3))
  end;
  Preset = record case boolean of true: (x: real); false: (n: integer := 5) end;
  Sized(n: integer) = record case boolean of true: (row: array [1..n] of char); false: (count: integer) end;
const Known = Word('k', 1, 42);
var s, t: Shape; w, v: Word; p: ^Shape; g: Preset; z: Sized(3); f: file of Word; i: integer;
procedure bump(var n: integer);
begin n := n + 1 end;
procedure fill(var z: Sized);
var local: Preset;
begin z.row[2] := 'r'; write(local.n:2, g.n:2) end;
begin
  s.kind := ring; s.radius := 3; bump(s.radius); t := s; write(t.radius:1, t.scale:2);
  with s do begin kind := bar; span := 1.5; filled := true; shade := 's'; kind := box; writeln(span:4:1, shade) end;
  new(p, box, true); p^.shade := 'p'; writeln(p^.shade);
  write(w.whole:1); w.whole := 8; w.a[2] := w.whole; w.b := w.a; w.s := 'abc'; write(w.b[2]:2, w.s[2]);
  new(w.next); w.next^ := Known; v := w.next^; i := 6; w := Word('w', 1, i); writeln(v.whole:3, w.whole:2);
  rewrite(f); write(f, v); reset(f); write(f^.whole:1);
  z.count := 1; fill(z); writeln(z.row[2]);
  { A new variant starts cleared, so it shows nothing of the last. }
  s.kind := ring; s.radius := -1; s.kind := bar; writeln(s.span:3:1)
end.
