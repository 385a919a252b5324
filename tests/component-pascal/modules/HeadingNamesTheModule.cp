(* AppFrames is App/Mod/Frames.cp, since the heading of App/Mod/AppFrames.cp says AppAppFrames. *)
MODULE HeadingNamesTheModule;
  IMPORT AppAppFrames, Out;
BEGIN
  Out.Int(AppAppFrames.width, 0); Out.Ln
END HeadingNamesTheModule.
