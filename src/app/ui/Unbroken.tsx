import type { ReactNode } from 'react';

/** A date, a window's bounds, a length of time, a record's name or a short result. */
const VALUE =
  /(\d[\d:.]{0,12}(?:[-–][\d:.]{0,12}\d)+|(?:\d{1,4} (?:h|min|ms|s) )*\d{1,4} (?:h|min|ms|s)\b|[Oo]ffset \d+|\(\w{1,9} \d{1,9}\))/;

/** Running text whose lines do not break in the middle of a value. */
export function Unbroken({ text }: { text: string }): ReactNode {
  return text.split(VALUE).map((part, index) =>
    index % 2 === 1 && part.length < 28 ? (
      <span key={index} className="unbroken">
        {part}
      </span>
    ) : (
      part
    ),
  );
}
