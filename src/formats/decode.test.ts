import { expect, test } from 'vitest';
import { decodeText } from './decode';

const TEXT = 'name,price\nJosé,5 €\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['UTF-16, big-endian', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
])('%s', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT });
});

test('Windows-1252 is assumed aloud, with the line to check', () => {
  const { text, notice } = decodeText(Buffer.from('name,price\nJos\xe9,5 \x80\n', 'latin1'));
  expect(text).toBe(TEXT);
  expect(notice).toContain('line 2 holds "José,5 €"');
});

test('a stray byte does not spoil the UTF-8 around it', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Müller\nJos'), Buffer.of(0xe9), Buffer.from(' €')])).text).toBe(
    'Müller\nJosé €',
  );
});

test('another code page is refused, not shown as nonsense', () => {
  const cyrillic = Buffer.from('name\n\xcc\xe5\xeb\xe0', 'latin1');
  expect(() => decodeText(cyrillic)).toThrow(/^Line 2, column 1 is in an encoding other than/);
});

test('an old workbook is refused by name', () => {
  expect(() => decodeText(Buffer.from('\xd0\xcf\x11\xe0', 'latin1'))).toThrow(/Excel workbook.*Save it as CSV/);
});
