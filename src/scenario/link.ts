import { ScenarioError, parseScenario } from './parse-scenario';
import type { Scenario } from './scenario';

/** Characters of packed scenario in a link that we make. Every current browser opens an address this long. */
export const MOST_LINK_LENGTH = 60_000;
/** What a link may inflate to, since a few kilobytes can be made to hold gigabytes. */
export const MOST_LINK_BYTES = 8 * 2 ** 20;

/** JSON, deflated with a checksum, in URL-safe Base64. Undefined when that is too long for a link. */
export async function packScenario(scenario: Scenario): Promise<string | undefined> {
  const attached = Object.values(scenario.data ?? {}).reduce((sum, { text }) => sum + text.length, 0);
  if (attached > MOST_LINK_BYTES) return undefined;
  const json = new Blob([JSON.stringify(scenario)]);
  if (json.size > MOST_LINK_BYTES) return undefined;
  const bytes = await collect(json.stream().pipeThrough(new CompressionStream('deflate')), MOST_LINK_LENGTH * 0.75);
  if (!bytes) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws a ScenarioError. */
export async function unpackScenario(packed: string): Promise<Scenario> {
  let value: unknown;
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const deflated = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    const bytes = await collect(inPieces(deflated).pipeThrough(new DecompressionStream('deflate')), MOST_LINK_BYTES);
    if (bytes) value = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new ScenarioError('This link is cut off or damaged. Ask for it again, or for the scenario as a file.', []);
  }
  if (value === undefined) {
    const message = `This link unpacks to more than Tidemark's limit of ${MOST_LINK_BYTES / 2 ** 20} MB for a link.`;
    throw new ScenarioError(message, [], 'limit');
  }
  return parseScenario(value);
}

/** Browsers inflate a whole piece before handing any of it on, so the cap holds only if the pieces are small. */
function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(at, (at += 1024)));
    },
  });
}

/** Undefined as soon as there are more than `most` bytes. */
async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>, most: number): Promise<Uint8Array | undefined> {
  const reader = stream.getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > most) {
      await reader.cancel();
      return undefined;
    }
    pieces.push(piece.value);
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
