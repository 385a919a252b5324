MODULE OpenComment;
  (* outer (* inner *) (*ERROR: never closed*)
END OpenComment.
