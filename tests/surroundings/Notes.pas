program Notes(notes, output);
{ For SurroundingsTest. }
var notes: text;
begin rewrite(notes); writeln(notes, 'data'); writeln(notes, 'more'); writeln('progress') end.
