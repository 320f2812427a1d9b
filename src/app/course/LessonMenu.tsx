import type { ReactElement } from 'react';
import { LESSONS } from '../../lessons/catalog';
import { useApp } from '../store/state';
import { Menu, MenuItem } from '../ui/Menu';

export function LessonMenu(): ReactElement {
  const id = useApp(({ scenario }) => scenario.lesson?.id);
  const title = useApp(({ scenario }) => scenario.lesson && scenario.title);
  return (
    <Menu label="Lessons" trigger={title ? `Lessons · ${title}` : 'Lessons'} button={{ className: 'shrinks' }}>
      {LESSONS.map(
        ({ title, lesson }) =>
          lesson && (
            <MenuItem
              key={lesson.id}
              hint={lesson.summary}
              checked={lesson.id === id}
              onSelect={() => location.assign(`#lesson=${lesson.id}`)}
            >
              {title}
            </MenuItem>
          ),
      )}
    </Menu>
  );
}
