import { useApp } from '../../session/state';
import { allSaved } from '../../session/workspace/autosave';
import { toast } from '../../ui/toast';

/** Once the first picture is up, stores the app for use offline, and offers each new version that is published. */
export function keepOffline(): void {
  if (!import.meta.env.PROD) return;
  const stop = useApp.subscribe(({ busy }) => {
    if (busy) return;
    stop();
    // Without a service worker, as over plain HTTP to another machine, the app just needs its server.
    setTimeout(() => register().catch(() => undefined), 1500);
  });
}

async function register(): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration = await workers.register('./sw.js');
  let wasControlled = workers.controller !== null;
  let isReloading = false;

  const reload = async (): Promise<void> => {
    if (!(await allSaved()))
      return toast('Your work is not saved, so download it before you reload.', { tone: 'error' });
    isReloading = true;
    if (registration.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    else location.reload();
  };
  const offer = (): void =>
    toast('A new version of Tidemark is ready.', { action: { label: 'Reload', run: () => void reload() } });

  workers.addEventListener('controllerchange', () => {
    if (isReloading) location.reload();
    // Another tab took the new version, and this one's files are gone with the old.
    else if (wasControlled) offer();
    wasControlled = true;
  });
  const watch = (worker: ServiceWorker | null): void =>
    worker?.addEventListener('statechange', () => worker.state === 'installed' && registration.active && offer());
  registration.addEventListener('updatefound', () => watch(registration.installing));
  watch(registration.installing);
  if (registration.waiting && registration.active) offer();
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
}
