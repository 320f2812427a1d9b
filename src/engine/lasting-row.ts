import type { Row } from '../values/value';

/**
 * A copy of a row that will be kept to the end of the run. V8 learns which array literals make long-lived arrays, and
 * then puts those straight into old memory. It would copy any other twice on the way there, at three times the cost.
 */
export function lastingRow(row: Row): Row {
  switch (row.length) {
    case 1:
      return [row[0]];
    case 2:
      return [row[0], row[1]];
    case 3:
      return [row[0], row[1], row[2]];
    case 4:
      return [row[0], row[1], row[2], row[3]];
    case 5:
      return [row[0], row[1], row[2], row[3], row[4]];
    case 6:
      return [row[0], row[1], row[2], row[3], row[4], row[5]];
    default:
      return row;
  }
}
