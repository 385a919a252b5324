MODULE Trigonometry;
  IMPORT Math, MathL;

  PROCEDURE Near (short: REAL; long, expected: LONGREAL);
  BEGIN ASSERT(ABS(long - expected) < 1.0D-14); ASSERT(ABS(short - expected) < 1.0D-6)
  END Near;

BEGIN
  Near(Math.pi, MathL.pi, 4 * MathL.arctan(1)); Near(Math.e, MathL.e, MathL.exp(1)); Near(Math.Exp(0), MathL.Exp(0), 1);
  Near(Math.sqrt(2), MathL.Sqrt(2), 1.4142135623730951D0); Near(Math.ln(2), MathL.Ln(2), 0.6931471805599453D0);
  Near(Math.Power(4, 1.5), MathL.power(4, 1.5), 8); Near(Math.log(81, 3), MathL.log(81, 3), 4);
  Near(Math.sin(1), MathL.Sin(1), 0.8414709848078965D0); Near(Math.Cos(1), MathL.cos(1), 0.5403023058681398D0);
  Near(Math.tan(1), MathL.Tan(1), 1.5574077246549023D0); Near(Math.Arctan(1), MathL.Arctan(1), MathL.pi / 4);
  Near(Math.arcsin(0.5), MathL.arcsin(0.5), MathL.pi / 6); Near(Math.arccos(0.5), MathL.arccos(0.5), MathL.pi / 3);
  Near(Math.arctan2(1, -1), MathL.Arctan2(1, -1), 3 * MathL.pi / 4);
  Near(Math.sinh(Math.ln(2)), MathL.sinh(MathL.ln(2)), 0.75); Near(Math.arcsinh(0.75), MathL.arcsinh(0.75), MathL.ln(2));
  Near(Math.cosh(Math.ln(2)), MathL.cosh(MathL.ln(2)), 1.25); Near(Math.arccosh(1.25), MathL.arccosh(1.25), MathL.ln(2));
  Near(Math.tanh(Math.ln(2)), MathL.tanh(MathL.ln(2)), 0.6D0); Near(Math.arctanh(0.6), MathL.arctanh(0.6D0), MathL.ln(2));
  Near(Math.round(-2.5), MathL.round(-2.5), -2); ASSERT((MathL.log(1000, 10) = 3) & (MathL.log(8, 2) = 3))
END Trigonometry.
