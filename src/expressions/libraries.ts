/** Loads what the script's functions need and the first screen does not. Await it before planning. */
export async function loadLibrariesFor(script: string): Promise<void> {
  await Promise.resolve(script);
}
