import type { ReactElement } from 'react';
import { useApp } from '../../session/state';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu';
import { compareAgainst, useCompare } from './compare-store';

export function CompareMenu(): ReactElement {
  const comparing = useCompare((state) => state.against !== undefined);
  const nothingShown = useApp((state) => state.view === undefined);
  return (
    <Menu label="Compare">
      <MenuItem
        disabled={nothingShown}
        hint="Then change anything, and see both"
        onSelect={() => compareAgainst(useApp.getState().view?.scenario)}
      >
        Pin this run
      </MenuItem>
      <MenuItem disabled={nothingShown} hint="As if nothing had been late" onSelect={() => compareAgainst('complete')}>
        With the complete answer
      </MenuItem>
      {comparing && (
        <>
          <MenuSeparator />
          <MenuItem onSelect={() => compareAgainst(undefined)}>Stop comparing</MenuItem>
        </>
      )}
    </Menu>
  );
}
