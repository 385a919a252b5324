MODULE WithNone;
  (* See EverySize. *)
  IMPORT EverySize;
BEGIN EverySize.Run(2000)
END WithNone.
