MODULE BadThrow; (* So does THROW without a RESCUE. *)
  PROCEDURE Fail; BEGIN THROW("first") END Fail; (*ERROR: Gardens Point*)
  PROCEDURE Again; BEGIN THROW("second") END Again;
END BadThrow.
