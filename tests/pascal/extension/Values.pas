program Values(output);
{ Sections 2.1, 2.5, 2.9 and 2.11. }
type
  Triple = array [1..3] of integer;
  Matrix = array [1..2, 1..2] of real;
  Name = packed array [0..3] of char;
  Letters = set of char;
  Single = record only: Triple end;
  Figure = record
    title: Name;
    case boolean of
      true: (sides: Triple);
      false: (marks: Letters; case filled: boolean of true: (shade: real); false: ())
  end;
  Tight = packed record first: 0..255; second: -300..300; third: char end;
  Bytes = packed array [1..4] of 0..255;
  Halves = array [1..2] of integer;
  Small = set of 0..31;
  Register = bit packed record
    ready: boolean; mode: (off, slow, fast); constant: 0..0; offset: -512..511; lines: set of 0..2;
    case wide: boolean of true: (count: 0..32767); false: (low: 0..7; high: 0..4095)
  end;
  Straddling = bit packed record a: 0..7; b: integer; link: ^integer; c: 0..1 end;
const
  Primes = Triple(2, 3, 5); Unit = Matrix((1, 0), (0, 1)); Size = Primes[3] + 1;
  Ring = Figure('ring', false, ['o', chr(250)], true, 0.5);
  Reset = Register(true, fast, 0, -2, [0, 2], true, 1);
var
  t: Triple; s: Single; f: Figure; i: integer; r: Register; b: Bytes; p: Tight; w: Straddling;
  h: Halves; grid: Matrix;
function total(t: Triple): integer;
begin total := t[1] + t[2] + t[3] end;
begin
  t := Primes; t := Triple(t[3], t[1], t[2]); i := 2;
  writeln(t[1]:1, t[2]:2, Primes[i]:2, Size:2, total(Triple(i, i, Size)):3, Triple(7, 8, i + 7)[3]:2);
  s := Single(t); write(s.only[1]:1); s := Single((i, 0, 1)); write(s.only[1]:2);
  grid := Matrix((i, 0.5), Unit[i]); writeln(grid[1, 1]:4:1, grid[2, 2]:4:1);
  f := Ring; writeln(f.title[0], f.title[3], chr(250) in f.marks:5, f.filled:5, f.shade:4:1);
  f := Figure(Name('t', 'r', 'i', '.'), true, (3, 4, i + 3));
  with f do write(title[2], total(sides):3);
  with Ring do writeln(shade:4:1);
  b := coerce(Bytes, 16909060); p := Tight(1, -i, 'A');
  writeln(b[1]:1, b[4]:2, p.second:3, coerce(Bytes, p)[2]:4, coerce(Bytes, p)[4]:3);
  h := coerce(Halves, 1.0);
  writeln(h[2], coerce(real, h):4:1, coerce(integer, Small([0, i])):2, 31 in coerce(Small, -i):5);
  r := Reset; write(coerce(integer, r):1);
  r := Register(true, fast, 0, -i, [0, i], true, 1); write(coerce(integer, r):7);
  r.offset := -512; r.wide := false; r.low := 5; r.high := 4095; r.lines := r.lines + [1] - [0];
  with r do writeln(ready:5, ord(mode):2, constant:2, offset:5, lines = [1, 2]:5, low:2, high:5);
  w.a := 7; w.c := 1; w.b := -maxint; new(w.link); w.link^ := 6; w.a := 2;
  writeln(w.a:1, w.b:12, w.link^:2, w.c:2)
end.
