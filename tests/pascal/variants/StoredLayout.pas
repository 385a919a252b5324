{ With --check-variants, a record in an external file keeps its layout. }
program StoredLayout(output);
type Word = record case boolean of true: (n: integer); false: (c: char) end;
var words: file of Word; numbers: file of integer; w: Word;
begin
  rewrite(numbers, 'data'); write(numbers, 5, 6);
  reset(words, 'data'); read(words, w, w); writeln(w.n:1, eof(words))
end.
