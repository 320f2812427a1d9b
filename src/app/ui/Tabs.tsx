import { Suspense, useId, type ReactElement, type ReactNode } from 'react';
import { followArrowKeys } from './arrow-keys';
import { Boundary } from './Boundary';

export interface Tab {
  id: string;
  label: ReactNode;
  /** May be lazy. */
  content: ReactNode;
  /** Stays mounted while another tab shows. */
  kept?: boolean;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  /** An id that no tab has shows the first. */
  value: string;
  onChange: (id: string) => void;
  /** At the right end of the tabs' row. */
  actions?: ReactNode;
}

export function Tabs({ label, tabs, value, onChange, actions }: TabsProps): ReactElement {
  const prefix = useId();
  const shown = tabs.find((tab) => tab.id === value) ?? tabs[0];
  return (
    <div className="tabs">
      <div className="tabs-row">
        <div
          role="tablist"
          aria-label={label}
          onKeyDown={(event) => followArrowKeys(event, '[role=tab]', ['ArrowLeft', 'ArrowRight'])?.click()}
        >
          {tabs.map((tab) => (
            <button
              key={tab.id}
              id={`${prefix}tab-${tab.id}`}
              type="button"
              role="tab"
              aria-selected={tab === shown}
              aria-controls={prefix + tab.id}
              tabIndex={tab === shown ? 0 : -1}
              onClick={() => onChange(tab.id)}
            >
              {tab.label}
            </button>
          ))}
        </div>
        {actions}
      </div>
      {tabs.map((tab) => (
        <div
          key={tab.id}
          id={prefix + tab.id}
          role="tabpanel"
          aria-labelledby={`${prefix}tab-${tab.id}`}
          hidden={tab !== shown}
        >
          {(tab === shown || tab.kept) && (
            <Boundary>
              <Suspense>{tab.content}</Suspense>
            </Boundary>
          )}
        </div>
      ))}
    </div>
  );
}
