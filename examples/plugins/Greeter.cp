MODULE Greeter;
  (** Loads the plug-ins that its arguments name, and prints a greeting through their filters.

        puck build Greeter.cp
        puck build --shared Shout.cp
        ./Greeter Shout *)
  IMPORT Args, Filters, Modules, Out;

  PROCEDURE LoadPlugins;
    VAR i, res: INTEGER; name: ARRAY 64 OF CHAR; reason: ARRAY 512 OF CHAR;
  BEGIN
    FOR i := 1 TO Args.Count() DO
      Args.Get(i, name); Modules.Load(name, res);
      IF res # Modules.done THEN
        Modules.GetMessage(reason); Out.String("Going on without " + name + ": " + reason); Out.Ln
      END
    END
  END LoadPlugins;

  PROCEDURE Greet;
    VAR line: ARRAY 80 OF CHAR;
  BEGIN line := "Hello, plug-ins"; Filters.Run(line); Out.String(line); Out.Ln
  END Greet;

BEGIN LoadPlugins; Greet
END Greeter.
