-- A seeded RAND follows Java's generator.
CREATE TABLE t (k INT NOT NULL);
INSERT INTO t VALUES
  (1),
  (2),
  (16),
  (4),
  (8),
  (10);
SELECT
  RAND(42),
  RAND(k),
  RAND_INTEGER(7, 100),
  RAND_INTEGER(k, 16),
  RAND() < 1,
  RAND_INTEGER(k) < k,
  CHAR_LENGTH(UUID())
FROM t;
