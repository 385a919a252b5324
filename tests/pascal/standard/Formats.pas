program Formats(output);
var huge: real;
begin
  writeln(42, -42, 42:1, -42:2, 0:3, -maxint - 1:1, 7:20);
  writeln(true, false, true:2, false:7, 'x', 'y':3, 'word', 'word':2, 'word':6);
  writeln(1.5, -0.001, 0.0);
  writeln(1.25:1, 1.25:8, 1.25:9, -1234.5:12, 9.99:8, 0.0:9);
  writeln(1e100:10, 1.7976931348623157e308:24, 4.9e-324:10, 9.9999e99:10);
  writeln(0.125:1:2, 0.375:5:2, 2.5:4:1, 99.96:6:1, -0.04:5:1, -0.05:5:1, 0.0:4:1, 0.005:5:2, 0.0004:5:2);
  writeln(1e20:1:1, 0.1:28:25, 1.005:5:2);
  huge := 1e308;
  writeln(huge * 10:5, -huge * 10:5:1, huge * 10 - huge * 10:4);
  write('a'); page; page(output); writeln('b')
end.
