import { useApp, type OpenDialog } from './state';

/** Takes the place of the dialog that is open, if any. */
export function openDialog(dialog: OpenDialog): void {
  useApp.setState({ dialog });
}

export function closeDialog(): void {
  useApp.setState({ dialog: undefined });
}
