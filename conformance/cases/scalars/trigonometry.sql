-- Trigonometric functions.
CREATE TABLE t (x DOUBLE, k INT NOT NULL);
INSERT INTO t VALUES
  (0.5e0, 1),
  (0.25e0, 2),
  (0e0, 16),
  (-0.5e0, 4),
  (2e0, 8),
  (CAST(NULL AS DOUBLE), 10);
SELECT
  SIN(x),
  COS(x),
  TAN(x),
  COT(x),
  ASIN(x),
  ACOS(x),
  ATAN(x),
  SINH(x),
  COSH(x),
  TANH(x),
  DEGREES(x),
  RADIANS(x),
  ATAN2(x, k)
FROM t;
