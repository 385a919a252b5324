program MisplacedInclude(output);
begin
  include 'parts/Greeting.inc' (*ERROR: include*)
end.
