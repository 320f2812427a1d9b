import { Redo2, Undo2 } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode } from 'react';
import { grouped } from '../../values/counts';
import { CodePane } from '../features/editor/CodePane';
import { reveal } from '../features/editor/source-text';
import { redo, undo } from '../session/editing';
import { useApp } from '../session/state';
import { AfterPicture } from '../ui/AfterPicture';
import { Button } from '../ui/Button';
import { Tabs, type Tab } from '../ui/Tabs';
import { toast } from '../ui/toast';
import { useLaterParts } from './first-picture';
import { LessonPanel } from './mounts';

const EventsTab = lazy(() => import('../features/events/EventsTab'));

export function LessonArea(): ReactElement {
  const opened = useApp((state) => state.opened);
  return (
    <div className="lesson-area">
      <AfterPicture retryOn={opened}>
        <LessonPanel />
      </AfterPicture>
    </div>
  );
}

export function SourceColumn(): ReactElement {
  const { HorizonField, Problems } = useLaterParts();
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
      {HorizonField && <HorizonField />}
      {Problems && <Problems />}
    </section>
  );
}

/** Nothing else tells a visitor that a lesson's script can be pasted over. */
function OwnSqlButton(): ReactNode {
  const taught = useApp(({ scenario }) => scenario.lesson !== undefined);
  const selectScript = (): void => {
    reveal('script', { start: 0, end: useApp.getState().scenario.script.length });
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
