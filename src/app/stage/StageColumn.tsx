import type { ReactElement } from 'react';
import { ControlBar } from '../controls/ControlBar';
import { useApp } from '../store/state';
import { Boundary } from '../ui/Boundary';
import { ChartCard } from './ChartCard';
import { Narration } from './Narration';
import './stage.css';
import { Transport } from './Transport';

export function StageColumn(): ReactElement {
  const presenting = useApp((state) => state.presenting);
  const run = useApp((state) => state.run);
  return (
    <div className="stage">
      {!presenting && (
        <Boundary retryOn={run}>
          <ControlBar />
        </Boundary>
      )}
      <ChartCard />
      <Boundary retryOn={run}>
        <Narration />
      </Boundary>
      <Transport />
    </div>
  );
}
