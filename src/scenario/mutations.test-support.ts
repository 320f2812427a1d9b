import fc from 'fast-check';

const PIECES = [
  ...'"\',;\t\n\r{}[]:\\-./ 09eTZ_',
  '""',
  'null',
  '1e999',
  '99999999999999999999',
  '\0',
  '\ufeff',
  '€',
  '__proto__',
];

/** One of the samples, with a few stretches cut out, doubled or replaced by something troublesome. */
export function mutations(samples: string[]): fc.Arbitrary<string> {
  const change = fc.record({ at: fc.nat(), length: fc.nat(6), piece: fc.option(fc.constantFrom('', ...PIECES)) });
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(change, { minLength: 1, maxLength: 4 }))
    .map(([sample, changes]) =>
      changes.reduce((text, { at, length, piece }) => {
        const start = at % (text.length + 1);
        return (
          text.slice(0, start) + (piece ?? text.slice(start, start + length).repeat(2)) + text.slice(start + length)
        );
      }, sample),
    );
}
