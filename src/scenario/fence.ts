/** Blanks the Markdown fence around text copied from a chat or a README, keeping every offset. */
export function withoutFence(text: string): string {
  const opening = /^\s*```[\w-]*[ \t]*(?=[\r\n])/.exec(text);
  if (!opening) return text;
  const body = text.slice(opening[0].length).replace(/(?<=[\r\n])```\s*$/, '');
  return opening[0].replace(/\S/g, ' ') + body;
}
