program BadPointers;
{ In a parametric type, n is the parameter and not the constant. }
const n = 3;
type Vector(n: integer) = array [1..n] of real;
     Box(n: integer) = record items: ^Vector(n) end; (*ERROR: a type parameter can only give the bound*)
     Node(n: integer) = record items: Vector(n); next: ^Later(n) end; (*ERROR: must be a constant*)
     Later(m: integer) = array [1..m] of char;
     Fixed = record vector: ^Vector(n); later: ^Later(n + 1) end;
begin
end.
