import * as RadixTabs from '@radix-ui/react-tabs';
import { Suspense, type ReactElement, type ReactNode } from 'react';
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
  const shown = tabs.find((tab) => tab.id === value) ?? tabs[0];
  return (
    <RadixTabs.Root className="tabs" value={shown.id} onValueChange={onChange}>
      <div className="tabs-row">
        <RadixTabs.List aria-label={label}>
          {tabs.map((tab) => (
            // Taking the focus first lets a field in the last tab commit its entry before it is unmounted.
            <RadixTabs.Trigger key={tab.id} value={tab.id} onMouseDown={(event) => event.currentTarget.focus()}>
              {tab.label}
            </RadixTabs.Trigger>
          ))}
        </RadixTabs.List>
        {actions}
      </div>
      {tabs.map((tab) => (
        <RadixTabs.Content key={tab.id} value={tab.id} forceMount hidden={tab !== shown} tabIndex={undefined}>
          {(tab === shown || tab.kept) && (
            <Boundary>
              <Suspense>{tab.content}</Suspense>
            </Boundary>
          )}
        </RadixTabs.Content>
      ))}
    </RadixTabs.Root>
  );
}
