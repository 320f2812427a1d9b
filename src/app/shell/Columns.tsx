import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

/** A column scrolls its own parts, and shadows and focus rings may cross its edge. */
const COLUMN = { className: 'column', style: { overflow: 'visible' } };

interface ColumnsProps {
  left?: ReactNode;
  right: ReactNode;
  children: ReactNode;
}

export function Columns({ left, right, children }: ColumnsProps): ReactElement {
  return (
    <Group>
      {left && (
        <>
          <Panel {...COLUMN} id="left-column" defaultSize="26%" minSize="16%">
            {left}
          </Panel>
          <Separator className="separator" aria-label="Resize the editor" />
        </>
      )}
      <Panel {...COLUMN} id="middle-column" minSize="30%">
        {children}
      </Panel>
      <Separator className="separator" aria-label="Resize the results" />
      <Panel {...COLUMN} id="right-column" defaultSize={left ? '24%' : '31%'} minSize="16%">
        {right}
      </Panel>
    </Group>
  );
}
