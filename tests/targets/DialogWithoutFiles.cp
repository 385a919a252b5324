MODULE DialogWithoutFiles; (* Dialog names the types of Files, and still works on a board. *)
  IMPORT Dialog;
BEGIN
  Dialog.ShowMsg("#App:ready")
END DialogWithoutFiles.
