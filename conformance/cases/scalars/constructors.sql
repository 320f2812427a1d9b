-- ARRAY, MAP and ROW take the common type of their parts.
CREATE TABLE t (a ARRAY<INT>, b ARRAY<INT>, r ROW<x INT, y STRING>, n INT, k INT NOT NULL, s STRING);
INSERT INTO t VALUES
  (CAST(ARRAY[3, 1, 2, 1] AS ARRAY<INT>), CAST(ARRAY[1, 4] AS ARRAY<INT>), CAST(ROW(1, 'a') AS ROW<x INT, y STRING>), 1, 1, 'a'),
  (CAST(ARRAY[2, CAST(NULL AS INT), 5] AS ARRAY<INT>), CAST(ARRAY[CAST(NULL AS INT), 2] AS ARRAY<INT>), CAST(ROW(CAST(NULL AS INT), 'b') AS ROW<x INT, y STRING>), CAST(NULL AS INT), 2, 'b'),
  (CAST(ARRAY[9] AS ARRAY<INT>), CAST(NULL AS ARRAY<INT>), CAST(ROW(2, 'c') AS ROW<x INT, y STRING>), 9, -1, CAST(NULL AS STRING)),
  (CAST(NULL AS ARRAY<INT>), CAST(ARRAY[1] AS ARRAY<INT>), CAST(NULL AS ROW<x INT, y STRING>), 2, 0, 'c');
SELECT
  ARRAY[1, 2],
  ARRAY[n, k],
  ARRAY[1, 2.5],
  ARRAY['a', 'bcd'],
  ARRAY[1, NULL],
  ARRAY[a, b],
  ARRAY[ARRAY[1], ARRAY[2, 3]],
  MAP['x', n, 'yy', 2],
  MAP[k, s],
  MAP['a', 1, 'a', 2],
  ROW(n, s),
  (k, 'x'),
  ROW(r, a),
  ARRAY[ROW(1, 'a'), ROW(2, 'bc')]
FROM t;
