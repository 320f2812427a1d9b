import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { scrollToScreen } from './use-one-screen';

/** Where the panels stack, the editor is far below the chart. `phone.css` hides this elsewhere. */
export function EditorShortcut(): ReactElement {
  const [atEditor, setAtEditor] = useState(false);
  useEffect(() => {
    const editor = document.querySelector('.source');
    const observer = new IntersectionObserver((entries) => setAtEditor(entries.some((each) => each.isIntersecting)), {
      rootMargin: '0px 0px -30% 0px',
    });
    if (editor) observer.observe(editor);
    return () => observer.disconnect();
  }, []);
  const go = (): void => (atEditor ? scrollToScreen() : document.querySelector('.source')?.scrollIntoView());
  return (
    <Button small className="editor-shortcut" onClick={go}>
      {atEditor ? 'See the chart' : 'Edit the code'}
    </Button>
  );
}
