/** Blanks the Markdown fence around text copied from a chat or a README, keeping every offset. */
export function withoutFence(text: string): string {
  const opening = /^\s*```[\w-]*[ \t]*(?=[\r\n])/.exec(text);
  // A text of several blocks is a document, whose fences tell its SQL from its prose.
  if (!opening || (text.match(/^\s*```/gm)?.length ?? 0) > 2) return text;
  const body = text.slice(opening[0].length).replace(/(?<=[\r\n])```\s*$/, '');
  return opening[0].replace(/\S/g, ' ') + body;
}
