/** Shares of the delay's track, to and fro, each a notch or more from the last. */
export function toAndFro(moves: number): number[] {
  return Array.from({ length: moves }, (_, move) => Math.abs(((move + 1) % 50) - 25) / 30);
}
