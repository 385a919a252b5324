{ A source in Turbo Pascal gets one message. }
program TurboProgram;
uses crt; (*ERROR: uses belongs to Turbo Pascal*)
const Escape = #27; Mask = $FF;
var title: string[30];
begin clrscr end.
