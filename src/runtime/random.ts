/**
 * Numbers in [0, 1) from a 32-bit counter and mixer. Stored scenarios replay from their seed, so the sequence is part
 * of the format and must never change; that is why it is not a library's. Each name gives its own stream.
 */
export function seededRandom(seed: number, streamName: string): () => number {
  let state = mix(seed ^ mix(Math.floor(seed / 2 ** 32)));
  for (let i = 0; i < streamName.length; i++) state = mix(state + streamName.charCodeAt(i));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

function mix(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}
