MODULE LateSection;
  PROCEDURE First; END First;
  VAR late: INTEGER; (*ERROR: --permissive*)
END LateSection.
