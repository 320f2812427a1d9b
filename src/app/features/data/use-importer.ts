import { wrap, type Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { assumingByDefault } from '../../../scenario/scenario';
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
      ?.examine(file, { ...assumingByDefault(useApp.getState().scenario), data: undefined }, request)
      .catch((error: unknown) => failure(error instanceof Error ? error.message : String(error)))
      .then(
        (examined) => isWanted && setDone((last) => ({ examined: orLastPreview(examined, last?.examined), request })),
      );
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

/** When a choice makes the file unreadable, the preview stays, so that the choice can be taken back. */
function orLastPreview(examined: Examined, last: Examined | undefined): Examined {
  if (examined.kind !== 'problem' || last?.kind !== 'data') return examined;
  const problem = { message: examined.message };
  return { ...last, plan: { ...last.plan, rows: [], skipped: [], notices: [], script: undefined, problem } };
}

function failure(cause: string): Examined {
  return { kind: 'problem', message: `The file could not be read: ${cause}` };
}
