MODULE Classic;
  IMPORT Editing, Formats, Riders, Scanning, Trigonometry;
END Classic.
