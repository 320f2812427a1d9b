import { create } from 'zustand';

export interface Toast {
  message: string;
  /** An error stays until it is dismissed, as does a toast with an action. */
  tone?: 'info' | 'error';
  action?: { label: string; run: () => void };
}

const SHOWN_FOR = 5000;

export const useToasts = create<Toast[]>(() => []);

export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  const added = { message, ...options };
  useToasts.setState((toasts) => [...toasts.filter((other) => other.message !== message), added], true);
  if (options.tone !== 'error' && !options.action) setTimeout(() => dismissToast(added), SHOWN_FOR);
}

export function dismissToast(dismissed: Toast): void {
  useToasts.setState((toasts) => toasts.filter((other) => other !== dismissed), true);
}
