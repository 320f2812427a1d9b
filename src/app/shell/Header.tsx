import { Keyboard, Moon, Sun } from 'lucide-react';
import { Suspense, type ReactElement } from 'react';
import { useApp } from '../session/state';
import { switchTheme } from '../session/theme';
import { Boundary } from '../ui/Boundary';
import { Button } from '../ui/Button';
import { HeaderActions, HeaderStart } from './mounts';

export function Header(): ReactElement {
  const dark = useApp((state) => state.theme === 'dark');
  return (
    <header className="header">
      <div className="header-start">
        <span className="brand">
          <img src="./icon.svg" alt="" />
          Tidemark
        </span>
        <Boundary>
          <Suspense>
            <HeaderStart />
          </Suspense>
        </Boundary>
      </div>
      <div className="header-actions">
        <Button
          variant="quiet"
          className="needs-keyboard"
          icon={Keyboard}
          label="Keyboard shortcuts"
          onClick={() => useApp.setState({ showingShortcuts: true })}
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
        <Boundary>
          <Suspense>
            <HeaderActions />
          </Suspense>
        </Boundary>
      </div>
    </header>
  );
}
