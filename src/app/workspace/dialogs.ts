import { create } from 'zustand';

export type OpenDialog = { name: 'work' | 'share' | 'gif' | 'flink' } | { name: 'import'; file?: File };

export const useDialog = create<{ open?: OpenDialog }>(() => ({}));

export function openDialog(open: OpenDialog): void {
  useDialog.setState({ open });
}

export function closeDialog(): void {
  useDialog.setState({ open: undefined });
}
