MODULE WithBuiltin;
  (* See EverySize. *)
  IMPORT EverySize;
BEGIN EverySize.Run(20000)
END WithBuiltin.
