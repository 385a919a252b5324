(* The same numbers as Random.cp and random.h give. Schrage's method keeps the product in 32 bits. *)
var state: integer;

function below(n: integer): integer;
begin
  state := 48271 * (state mod 44488) - 3399 * (state div 44488);
  if state < 0 then state := state + 2147483647;
  below := state mod n
end;
