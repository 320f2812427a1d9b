import { wrap, type Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { Examined, ImportRequest, Importer } from '../../../worker/importer';
import { useApp } from '../../session/state';

export interface Examination {
  /** The last result, which stays while the next is worked out. */
  examined?: Examined;
  isPending: boolean;
  /** From 0 to 1, for a file large enough to report it. */
  progress?: number;
  text(): Promise<string>;
}

/** Examines the file in a worker of its own, which stops when the component goes. */
export function useImporter(file: File, request: ImportRequest): Examination {
  const importer = useRef<Remote<Importer>>(undefined);
  const [done, setDone] = useState<{ examined: Examined; request?: ImportRequest }>();
  const [progress, setProgress] = useState<number>();

  useEffect(() => {
    const worker = new Worker(new URL('../../../worker/importer.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: number }>) => setProgress(data.progress));
    worker.addEventListener('error', () => setDone({ examined: failure('its reader could not be started') }));
    importer.current = wrap<Importer>(worker);
    return () => worker.terminate();
  }, [file]);

  useEffect(() => {
    let isWanted = true;
    void importer.current
      ?.examine(file, useApp.getState().scenario.script, request)
      .catch((error: unknown) => failure(error instanceof Error ? error.message : String(error)))
      .then((examined) => isWanted && setDone({ examined, request }));
    return () => {
      isWanted = false;
    };
  }, [file, request]);

  return {
    examined: done?.examined,
    isPending: !done || (done.request ?? request) !== request,
    progress,
    text: async () => (await importer.current?.text()) ?? '',
  };
}

function failure(cause: string): Examined {
  return { kind: 'problem', message: `The file could not be read: ${cause}` };
}
