MODULE Random;
  (** The same numbers as random.h and random.inc give. *)

  VAR state: LONGINT;

  (** A number in 0 .. n-1. *)
  PROCEDURE Below* (n: INTEGER): INTEGER;
  BEGIN
    state := state * 48271 MOD 2147483647;
    RETURN SHORT(state) MOD n
  END Below;

BEGIN
  state := 1
END Random.
