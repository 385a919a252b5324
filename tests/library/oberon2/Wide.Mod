MODULE Wide;
  IMPORT Editing, Formats, Riders, Scanning, Trigonometry;
END Wide.
