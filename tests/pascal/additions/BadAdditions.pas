{ What the additions do not take. }
program BadAdditions(output);
type Tag(width: integer) = record caption: string(width) := 'none' end;
var
  f: text; x: real; name: packed array [1..4] of char; short: packed array [1..3] of char;
  t: Tag(3); (*ERROR: 4 characters does not fit string(3)*)
begin
  name := 'longer'; (*ERROR: or a shorter literal*)
  name := short; (*ERROR: exactly its length, 4*)
  reset(f, 1); (*ERROR: a string or an array of char*)
  reset(f, name, '/O'); (*ERROR: an integer variable for the status*)
  assign(f, 'data'); (*ERROR: reset(f, name)*)
  argv(1, x); (*ERROR: a string or an array of char*)
  case 1 of others: end (*ERROR: starts with otherwise*)
end.
