-- Powers and logarithms are DOUBLE.
CREATE TABLE t (x DOUBLE, k INT NOT NULL);
INSERT INTO t VALUES
  (0.5e0, 1),
  (0.25e0, 2),
  (0e0, 16),
  (-0.5e0, 4),
  (2e0, 8),
  (CAST(NULL AS DOUBLE), 10);
SELECT
  SQRT(x),
  SQRT(k),
  POWER(x, 2),
  POWER(2, k),
  POWER(1.5, 2.0),
  EXP(x),
  LN(x),
  LOG10(x),
  LOG2(x),
  LOG2(k),
  LOG(x),
  LOG(2, k),
  PI(),
  E()
FROM t;
SELECT
  PI
FROM t;
