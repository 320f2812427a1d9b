import { expect, it } from 'vitest';
import { escapeXml, svgPainter } from './svg-painter';
import { shorten } from './text-width';

it('keeps markup in a text or a title as text', () => {
  const painter = svgPainter(100, 100);
  painter.text('</text><script>1 & 2</script>', 0, 0, { size: 10, colour: '#000' });
  const svg = painter.finish('</title><b>');
  expect(svg.match(/<\w+/g)).toEqual(['<svg', '<title', '<text']);
  expect(svg).toContain('1 &#38; 2');
});

it('replaces the characters that XML cannot hold, and keeps the rest', () => {
  expect(escapeXml('a\u0000b\ud800c\uffff é 🌊 "')).toBe('a\ufffdb\ufffdc\ufffd é 🌊 &#34;');
});

it('cuts a text between characters', () => {
  expect(shorten('🌊🌊🌊🌊🌊', 3)).toBe('🌊🌊…');
  expect(shorten('🌊🌊🌊', 3)).toBe('🌊🌊🌊');
});
