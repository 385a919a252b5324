{ Underscores, line comments, a bare heading, and the arm of a case statement for all other values. }
program Spellings;
const otherwise = 7; // the additions reserve no word { and a brace here opens nothing
type halt = (close, flush);
var row_count, _n: integer; h: halt;
procedure show(n: integer);
begin
  case n of
    1: write('one');
    otherwise: write('seven')
    otherwise write('many'); write('!')
  end;
  case n of 1: if n > 1 then write('?') else write('-'); else write('+') end;
  case n of 2: if n > 2 then write('?'); else write('e'); write('f'); end;
  case n of 2: begin if n = 2 then write('b') end else case n of 1: ; otherwise write('i') end end;
  case n of 1: write('.'); otherwise end;
  case n of otherwise writeln(output, '//') end
end;
begin
  row_count := otherwise; _n := 2; h := flush;
  show(1); show(_n); show(row_count); writeln(ord(h):1, eof)
end.
