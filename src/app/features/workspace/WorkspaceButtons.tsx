import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { Menu } from '../../ui/Menu';
import { ExportItems } from '../export/ExportItems';
import { useSaving } from './autosave';
import { openDialog } from './dialogs';

export function MyWorkButton(): ReactElement {
  const failed = useSaving((state) => state.failed);
  return (
    <Button icon={failed ? TriangleAlert : undefined} onClick={() => openDialog({ name: 'work' })}>
      {failed ? 'My work: not saved' : 'My work'}
    </Button>
  );
}

export function WorkspaceButtons(): ReactElement {
  return (
    <>
      <Button onClick={() => openDialog({ name: 'import' })}>Open data</Button>
      <Menu trigger="Export" label="Export">
        <ExportItems />
      </Menu>
      <Button variant="primary" onClick={() => openDialog({ name: 'share' })}>
        Share
      </Button>
    </>
  );
}
