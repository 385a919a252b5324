MODULE PuckShell;
  (** The program that the commands of puck shell run in. *)
  IMPORT PuckArguments, PuckModules, PuckTypes;

  PROCEDURE Announce (text: PuckModules.Text);
  BEGIN PuckArguments.Announce(PuckTypes.String(text))
  END Announce;

BEGIN PuckModules.Serve(Announce)
END PuckShell.
