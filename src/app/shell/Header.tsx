import { Keyboard, Moon, Sun, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { CompareMenu } from '../features/compare/CompareMenu';
import { ExportMenu } from '../features/export/ExportMenu';
import { openDialog } from '../session/dialogs';
import { useApp } from '../session/state';
import { switchTheme } from '../session/theme';
import { useSaving } from '../session/workspace/autosave';
import { Button } from '../ui/Button';
import { DropdownLabel } from '../ui/Popover';

export function Header(): ReactElement {
  const dark = useApp((state) => state.theme === 'dark');
  const lessonTitle = useApp(({ scenario }) => scenario.lesson && scenario.title);
  const unsaved = useSaving((state) => state.failed);
  return (
    <header className="header">
      <div className="header-start">
        <span className="brand">
          <img src="./icon.svg" alt="" />
          <span className="brand-name">Tidemark</span>
        </span>
        <Button className="shrinks" aria-haspopup="dialog" onClick={() => openDialog({ name: 'gallery' })}>
          <DropdownLabel>{lessonTitle ? `Lessons · ${lessonTitle}` : 'Lessons'}</DropdownLabel>
        </Button>
        <Button aria-label="Paste your own job" aria-haspopup="dialog" onClick={() => openDialog({ name: 'paste' })}>
          <span>
            Paste <span className="needs-width">your own </span>job
          </span>
        </Button>
        <Button icon={unsaved ? TriangleAlert : undefined} onClick={() => openDialog({ name: 'work' })}>
          {unsaved ? 'My work: not saved' : 'My work'}
        </Button>
      </div>
      <div className="header-actions">
        <Button
          variant="quiet"
          className="needs-keyboard"
          icon={Keyboard}
          label="Keyboard shortcuts"
          onClick={() => openDialog({ name: 'shortcuts' })}
        />
        <Button
          variant="quiet"
          icon={dark ? Sun : Moon}
          label={dark ? 'Light theme' : 'Dark theme'}
          onClick={switchTheme}
        />
        <Button className="needs-keyboard" onClick={() => useApp.setState({ presenting: true })}>
          Present
        </Button>
        <CompareMenu />
        <Button onClick={() => openDialog({ name: 'import' })}>Open data</Button>
        <ExportMenu />
        <Button variant="primary" onClick={() => openDialog({ name: 'share' })}>
          Share
        </Button>
      </div>
    </header>
  );
}
