import { toast } from './toast';

/** Says whether it worked. The clipboard is closed to pages served over plain HTTP, where the old command still works. */
export async function copyText(text: string, field?: HTMLInputElement | null): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    field?.select();
    if (field && document.execCommand('copy')) return true;
    toast('The browser did not allow copying. Select the text and copy it yourself.', { tone: 'error' });
    return false;
  }
}
