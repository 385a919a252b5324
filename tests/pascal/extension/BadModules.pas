module Library;
label 1;
export
  const Size = 3;
  type Bounds = 0..100; Stack = record top: Bounds end; Link = ^Stack;
  var counter: integer; shared: char;
  procedure push(var s: Stack); begin end;
  function peek: Link; begin peek := nil end;
  export var inner: char; end; (*ERROR: cannot be nested*)
  procedure foreign; external; (*ERROR: cannot be exported*)
end;
var secret: integer;
procedure leave;
  import var local: char; end; (*ERROR: only at the global level*)
begin goto 1 end; (*ERROR: body of a module*)
begin 1: end.

module Rival;
export var shared: char; end; (*ERROR: also exported by Library*)
end.

module rival; end. (*ERROR: already a program or module*)

program BadModules;
import
  const Size = 4; (*ERROR: `const Size = 4` here, but `const Size = 3` there*)
  type
    Bounds = 1..100; (*ERROR: Bounds does not match the export of Library: `type Bounds = 1..100`*)
    Stack = record top: 0..100 end;
  var
    secret: integer; (*ERROR: no module exports secret*)
    countre: integer; (*ERROR: did you mean counter*)
    shared: char := 'x'; (*ERROR: that its module gives it*)
  procedure push(s: Stack); external; (*ERROR: push(var s: Stack)*)
  procedure counter; external; (*ERROR: var counter: integer*)
  procedure own; begin end; (*ERROR: directive external*)
end;
type Other = record bottom: 0..100 end; Link = ^Other;
function peek: Link; external; (*ERROR: record bottom*)
begin end.

program Second; begin end. (*ERROR: only one program*)
