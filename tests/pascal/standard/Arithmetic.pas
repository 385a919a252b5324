program Arithmetic(output);
{ Each line is printed twice: as the compiler folds it, and as the program computes it. }
type Colour = (red, green, blue);
var seven, two, most: integer; half, x: real; c: Colour; letter: char; calls: integer;
function noisy(b: boolean): boolean;
begin calls := calls + 1; noisy := b end;
function next: integer;
begin calls := calls + 1; next := calls end;
begin
  seven := 7; two := 2; most := maxint; half := 0.5; c := green; letter := 'b';
  writeln(7 div 2:3, (-7) div 2:3, 7 div (-2):3, 7 mod 3:3, (-7) mod 3:3, -7 mod 3:3, (-7) mod 4:3);
  writeln(seven div two:3, (-seven) div two:3, seven div (-two):3, seven mod 3:3,
    (-seven) mod (two + 1):3, -seven mod 3:3, (-seven) mod 4:3);
  writeln(-maxint - 1, maxint div 2 * 2, abs(-maxint), sqr(46340), (-maxint - 1) mod maxint);
  writeln(-most - 1, most div two * two, abs(-most), sqr(46333 + seven), (-most - 1) mod most);
  writeln(round(0.5):3, round(-0.5):3, round(2.5):3, round(0.49999999999999994):3, trunc(-3.5):3,
    trunc(2147483647.5), round(-2147483648.4):12);
  x := 0.49999999999999994;
  writeln(round(half):3, round(-half):3, round(two + half):3, round(x):3, trunc(-seven / two):3,
    trunc(most + half), round(-1.4 - most):12);
  writeln(ord(succ(green)):2, ord(pred(green)):2, succ('b'), chr(ord('b') - 1), odd(-7):6, odd(2):6);
  writeln(ord(succ(c)):2, ord(pred(c)):2, succ(letter), chr(ord(letter) - 1), odd(-seven):6, odd(two):6);
  writeln(7 / 2:4:1, 7 + 0.5:4:1, sqr(0.5):5:2, abs(-0.5):4:1, 2 < 2.5:6, false < true:6, 'ab' < 'b ':6);
  writeln(seven / two:4:1, seven + half:4:1, sqr(half):5:2, abs(-half):4:1, two < 2.5:6,
    (two > seven) < odd(seven):6, letter < chr(200):6);
  writeln(sqrt(two):8:5, sin(half):8:5, cos(half):8:5, exp(1):8:5, ln(two):8:5, 4 * arctan(1):8:5);
  { The right operand of and and or is skipped when it cannot matter; the rest goes left to right. }
  writeln(noisy(false) and noisy(true), noisy(true) or noisy(true), calls:2, next - 2 * next:3)
end.
