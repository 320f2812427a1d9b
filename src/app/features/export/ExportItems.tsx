import type { ReactElement } from 'react';
import { isStale, useApp } from '../../session/state';
import { MenuItem, MenuSeparator } from '../../ui/Menu';
import { openDialog } from '../workspace/dialogs';
import type { ExportKind } from './export-file';

export function ExportItems(): ReactElement {
  const disabled = useApp((state) => !state.view || isStale(state));
  const item = (kind: ExportKind, label: string, hint?: string): ReactElement => (
    <MenuItem
      hint={hint}
      disabled={disabled && kind !== 'scenario'}
      onSelect={() => void import('./export-file').then(({ exportFile }) => exportFile(kind))}
    >
      {label}
    </MenuItem>
  );
  return (
    <>
      {item('results.csv', 'Results as CSV', 'This output, at the end of the run')}
      {item('results.json', 'Results as JSON', 'With its changelog')}
      {item('dropped.csv', 'Dropped records as CSV')}
      {item('dropped.json', 'Dropped records as JSON')}
      <MenuSeparator />
      {item('chart.svg', 'Chart as SVG')}
      {item('chart.png', 'Chart as PNG')}
      <MenuItem disabled={disabled} onSelect={() => openDialog({ name: 'gif' })}>
        Playback as GIF
      </MenuItem>
      <MenuSeparator />
      {item('scenario', 'Scenario file', 'Script, data and settings, to open here later')}
      <MenuItem
        disabled={disabled}
        hint="A script for Flink's SQL client"
        onSelect={() => openDialog({ name: 'flink' })}
      >
        Take it to Flink…
      </MenuItem>
    </>
  );
}
