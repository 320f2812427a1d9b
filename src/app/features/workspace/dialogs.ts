import { create } from 'zustand';

export type OpenDialog =
  | { name: 'work' | 'share' | 'gif' | 'flink' }
  /** `from` is the table that already holds the file, when it is opened again. */
  | { name: 'import'; file?: File; from?: string };

export const useDialog = create<{ open?: OpenDialog }>(() => ({}));

export function openDialog(open: OpenDialog): void {
  useDialog.setState({ open });
}

export function closeDialog(): void {
  useDialog.setState({ open: undefined });
}
