MODULE WithUsual;
  (* See EverySize. *)
  IMPORT EverySize;
BEGIN EverySize.Run(20000)
END WithUsual.
