import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from './Button';
import { dismissToast, useToasts } from './toast';

export function Toasts(): ReactElement {
  const toasts = useToasts();
  return (
    <div className="toasts" aria-live="polite">
      {toasts.map((toast) => (
        <div key={toast.message} className="toast" role={toast.tone === 'error' ? 'alert' : 'status'}>
          <p>{toast.message}</p>
          {toast.action && (
            <Button
              small
              onClick={() => {
                dismissToast(toast);
                toast.action?.run();
              }}
            >
              {toast.action.label}
            </Button>
          )}
          <Button small variant="quiet" icon={X} label="Dismiss" onClick={() => dismissToast(toast)} />
        </div>
      ))}
    </div>
  );
}
