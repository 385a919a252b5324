MODULE Random;
  (** Random numbers by xoshiro128**. A seed gives the same ones on every machine and in every release.
      They can be foretold, so they are not for keys or passwords. *)
  IMPORT SYSTEM, Lists;

  TYPE
    (** A sequence of random numbers. *)
    Generator* = POINTER TO LIMITED RECORD state: ARRAY 4 OF INTEGER END;

  PROCEDURE Xor (a, b: INTEGER): INTEGER;
  BEGIN RETURN ORD(BITS(a) / BITS(b))
  END Xor;

  (* The last step of MurmurHash3, a permutation in which each bit affects all. *)
  PROCEDURE Mix (x: INTEGER): INTEGER;
  BEGIN
    x := Xor(x, SYSTEM.LSH(x, -16)) * 85EBCA6BH; x := Xor(x, SYSTEM.LSH(x, -13)) * 0C2B2AE35H;
    RETURN Xor(x, SYSTEM.LSH(x, -16))
  END Mix;

  (** The generator for a seed. *)
  PROCEDURE New* (seed: LONGINT): Generator;
    VAR g: Generator; i, low: INTEGER;
  BEGIN (* the four words differ, so the state is never all zero *)
    NEW(g); low := SHORT(seed);
    FOR i := 0 TO 3 DO INC(low, 9E3779B9H); g.state[i] := Mix(Mix(low) + SHORT(ASH(seed, -32))) END;
    RETURN g
  END New;

  (* 32 bits, without a sign. *)
  PROCEDURE Next (g: Generator): LONGINT;
    VAR result, shifted: INTEGER;
  BEGIN
    result := SYSTEM.ROT(g.state[1] * 5, 7) * 9; shifted := SYSTEM.LSH(g.state[1], 9);
    g.state[2] := Xor(g.state[2], g.state[0]); g.state[3] := Xor(g.state[3], g.state[1]);
    g.state[1] := Xor(g.state[1], g.state[2]); g.state[0] := Xor(g.state[0], g.state[3]);
    g.state[2] := Xor(g.state[2], shifted); g.state[3] := SYSTEM.ROT(g.state[3], 11);
    RETURN LONG(result) MOD 100000000L
  END Next;

  (** One of 0..n-1, all equally likely. n must be positive. *)
  PROCEDURE (g: Generator) Int* (n: INTEGER): INTEGER, NEW;
    VAR x: LONGINT;
  BEGIN
    ASSERT(n > 0, 20);
    REPEAT x := Next(g) UNTIL x >= 100000000L MOD n;
    RETURN SHORT(x MOD n)
  END Int;

  (** Any integer of 64 bits. *)
  PROCEDURE (g: Generator) Long* (): LONGINT, NEW;
  BEGIN RETURN SYSTEM.LSH(Next(g), 32) + Next(g)
  END Long;

  (** A real with 0 <= x < 1. *)
  PROCEDURE (g: Generator) Real* (): REAL, NEW;
  BEGIN RETURN SYSTEM.LSH(g.Long(), -11) / 9007199254740992.0
  END Real;

  (** Puts a list in a random order. *)
  PROCEDURE (g: Generator) Shuffle* (list: Lists.List), NEW;
    VAR i, other: INTEGER; item: Lists.Item;
  BEGIN
    FOR i := list.len - 1 TO 1 BY -1 DO
      other := g.Int(i + 1); item := list.Get(i); list.Set(i, list.Get(other)); list.Set(other, item)
    END
  END Shuffle;

END Random.
