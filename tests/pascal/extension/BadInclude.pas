program BadInclude;
include 'BadInclude.pas'; (*ERROR: includes itself*)
include 'parts/Absent.inc'; (*ERROR: no file 'parts/Absent.inc'*)
begin end.
