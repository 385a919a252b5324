{ With --pack-files, a packed file of a small range has one or two bytes a component. }
program PackedFiles(output);
type Byte = 0..255;
var bytes: packed file of Byte; signed: packed file of -300..300; loose: file of Byte;
procedure double(var b: Byte);
begin b := 2 * b end;
procedure dump;
begin
  reset(bytes, 'data');
  while not eof(bytes) do begin write(bytes^:4); get(bytes) end;
  writeln
end;
begin
  rewrite(bytes, 'data'); write(bytes, 255); bytes^ := 4; double(bytes^); put(bytes); dump;
  rewrite(signed, 'data'); write(signed, -2, 258); dump;
  reset(signed); write(signed^:4); get(signed); writeln(signed^:4);
  rewrite(loose, 'data'); write(loose, 7); dump
end.
