MODULE Interpreter;
  (* A stack machine, whose program sums the digits of all numbers below a limit. *)
  IMPORT Out;

  CONST push = 0; load = 1; store = 2; add = 3; divide = 4; modulo = 5; jump = 6; ifZero = 7; stop = 8;

  VAR code: ARRAY 100 OF INTEGER; size: INTEGER;

  PROCEDURE Emit (operation, operand: INTEGER);
  BEGIN code[size] := operation; code[size + 1] := operand; INC(size, 2)
  END Emit;

  PROCEDURE Execute (): INTEGER;
    VAR stack: ARRAY 64 OF INTEGER; cells: ARRAY 8 OF INTEGER; pc, top, operation, operand: INTEGER;
  BEGIN
    pc := 0; top := -1;
    LOOP
      operation := code[pc]; operand := code[pc + 1]; INC(pc, 2);
      CASE operation OF
      | push: INC(top); stack[top] := operand
      | load: INC(top); stack[top] := cells[operand]
      | store: cells[operand] := stack[top]; DEC(top)
      | add: DEC(top); INC(stack[top], stack[top + 1])
      | divide: DEC(top); stack[top] := stack[top] DIV stack[top + 1]
      | modulo: DEC(top); stack[top] := stack[top] MOD stack[top + 1]
      | jump: pc := operand
      | ifZero: IF stack[top] = 0 THEN pc := operand END; DEC(top)
      | stop: RETURN cells[operand]
      END
    END
  END Execute;

BEGIN
  Emit(push, 5000000); Emit(store, 0);
  (* 4 *) Emit(load, 0); Emit(ifZero, 48);
  Emit(load, 0); Emit(push, -1); Emit(add, 0); Emit(store, 0); Emit(load, 0); Emit(store, 1);
  (* 20 *) Emit(load, 1); Emit(ifZero, 4);
  Emit(load, 1); Emit(push, 10); Emit(modulo, 0); Emit(load, 2); Emit(add, 0); Emit(store, 2);
  Emit(load, 1); Emit(push, 10); Emit(divide, 0); Emit(store, 1); Emit(jump, 20); Emit(stop, 0);
  (* 48 *) Emit(stop, 2);
  Out.Int(Execute(), 0); Out.Ln
END Interpreter.
