MODULE Functions;
  IMPORT Math, Out, SMath;
  VAR s, c: REAL; f, g: SHORTREAL;

  PROCEDURE Near (long, short, expected: REAL);
  BEGIN ASSERT(ABS(long - expected) < 1.0E-14); ASSERT(ABS(short - expected) < 1.0E-6)
  END Near;

BEGIN
  Near(Math.Pi(), SMath.Pi(), 3.141592653589793); Near(Math.Sqrt(2), SMath.Sqrt(2), 1.4142135623730951);
  Near(Math.Exp(1), SMath.Exp(1), 2.718281828459045); Near(Math.Ln(2), SMath.Ln(2), 0.6931471805599453);
  Near(Math.Log(1000), SMath.Log(1000), 3); Near(Math.Power(4, 1.5), SMath.Power(4, 1.5), 8);
  Near(Math.IntPower(-2, -3), SMath.IntPower(-2, -3), -0.125); Near(Math.IntPower(0, 0), SMath.IntPower(0, 0), 1);
  Near(Math.Sin(1), SMath.Sin(1), 0.8414709848078965); Near(Math.Cos(1), SMath.Cos(1), 0.5403023058681398);
  Near(Math.Tan(1), SMath.Tan(1), 1.5574077246549023); Near(Math.ArcSin(0.5), SMath.ArcSin(0.5), Math.Pi() / 6);
  Near(Math.ArcCos(0.5), SMath.ArcCos(0.5), Math.Pi() / 3); Near(Math.ArcTan(1), SMath.ArcTan(1), Math.Pi() / 4);
  Near(Math.ArcTan2(1, -1), SMath.ArcTan2(1, -1), 3 * Math.Pi() / 4);
  Near(Math.Sinh(1), SMath.Sinh(1), 1.1752011936438014); Near(Math.Cosh(1), SMath.Cosh(1), 1.5430806348152437);
  Near(Math.Tanh(1), SMath.Tanh(1), 0.7615941559557649); Near(Math.ArcSinh(0.75), SMath.ArcSinh(0.75), Math.Ln(2));
  Near(Math.ArcCosh(1.25), SMath.ArcCosh(1.25), Math.Ln(2)); Near(Math.ArcTanh(0.6), SMath.ArcTanh(0.6), Math.Ln(2));
  Math.SinCos(1, s, c); SMath.SinCos(1, f, g); Near(s, f, Math.Sin(1)); Near(c, g, Math.Cos(1));
  Near(Math.Floor(-1.25), SMath.Floor(-1.25), -2); Near(Math.Ceiling(1.25), SMath.Ceiling(1.25), 2);
  Near(Math.Trunc(-1.75), SMath.Trunc(-1.75), -1); Near(Math.Round(-2.5), SMath.Round(-2.5), -2);
  Near(Math.Frac(-1.25), SMath.Frac(-1.25), -0.25); Near(Math.Mod1(-1.25), SMath.Mod1(-1.25), 0.75);
  Near(Math.Sign(-7), SMath.Sign(-7), -1); Near(Math.CopySign(3, -1), SMath.CopySign(3, -1), -3);
  Near(Math.Mantissa(-12), SMath.Mantissa(-12), -1.5); Near(Math.Exponent(0.3), SMath.Exponent(0.3), -2);
  Near(Math.Real(1.5, 3), SMath.Real(1.5, 3), 12);
  ASSERT((Math.Round(0.49999999999999994) = 0) & (Math.Round(2.5) = 3) & (Math.Sign(0) = 0));
  ASSERT(Math.SignBit(Math.CopySign(0, -1)) & ~SMath.SignBit(0));
  ASSERT((Math.Ln(0) = -INF) & (Math.Exponent(INF) = MAX(INTEGER)) & (Math.Real(-1, MAX(INTEGER)) = -INF));
  ASSERT((1 + Math.Eps() > 1) & (1 + Math.Eps() / 2 = 1) & (SMath.Eps() = Math.Real(1, -23)));
  Out.Real(Math.Sqrt(-1), 0); Out.Ln
END Functions.
