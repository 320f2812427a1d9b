import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { grouped } from '../../values/counts';
import { Assumptions } from '../features/assumptions/Assumptions';
import { HorizonField } from '../features/controls/HorizonField';
import { LessonPanel } from '../features/course/LessonPanel';
import { AttachedFiles } from '../features/data/AttachedFiles';
import { CodePane } from '../features/editor/CodePane';
import { Problems } from '../features/editor/Problems';
import { EventsTab } from '../features/events/EventsTab';
import { redo, undo } from '../session/editing';
import { revealCode } from '../session/selection';
import { useApp } from '../session/state';
import { Boundary } from '../ui/Boundary';
import { Button } from '../ui/Button';
import { Tabs, type Tab } from '../ui/Tabs';
import { toast } from '../ui/toast';

export function LessonArea(): ReactElement {
  const opened = useApp((state) => state.opened);
  const embed = useApp((state) => state.embed);
  return (
    <div className="lesson-area">
      <Boundary retryOn={opened}>
        <LessonPanel />
        {!embed && <AttachedFiles />}
        <Assumptions />
      </Boundary>
    </div>
  );
}

export function SourceColumn(): ReactElement {
  const tab = useApp((state) => state.leftTab);
  const hasProcess = useApp(({ scenario }) => scenario.process !== undefined);
  const records = useApp(({ view }) => view?.trace.records.count ?? 0);
  const tabs: Tab[] = [
    { id: 'sql', label: 'SQL', content: <CodePane text="script" />, kept: true },
    ...(hasProcess ? [{ id: 'process', label: 'Function', content: <CodePane text="process" />, kept: true }] : []),
    { id: 'events', label: `Events ${grouped(records)}`, content: <EventsTab /> },
  ];
  return (
    <section className="source" aria-label="Scenario">
      <Tabs
        label="Scenario"
        tabs={tabs}
        value={tab}
        onChange={(leftTab) => useApp.setState({ leftTab })}
        actions={
          <>
            {!hasProcess && <OwnSqlButton />}
            <UndoButtons />
          </>
        }
      />
      <HorizonField />
      <Problems />
    </section>
  );
}

/** Nothing else tells a visitor that a lesson's script can be pasted over. */
function OwnSqlButton(): ReactNode {
  const taught = useApp(({ scenario }) => scenario.lesson !== undefined);
  const selectScript = (): void => {
    revealCode('script', { start: 0, end: useApp.getState().scenario.script.length });
    toast('Now paste your Flink SQL over the selection. Undo brings the lesson back.');
  };
  return (
    taught && (
      <Button small variant="quiet" onClick={selectScript}>
        Use your SQL
      </Button>
    )
  );
}

function UndoButtons(): ReactElement {
  const canUndo = useApp(({ past }) => past.length > 0);
  const canRedo = useApp(({ future }) => future.length > 0);
  return (
    <>
      <Button small variant="quiet" icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <Button small variant="quiet" icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
    </>
  );
}
