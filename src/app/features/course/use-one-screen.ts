import { useEffect, useLayoutEffect, type RefObject } from 'react';

export function scrollToScreen(): void {
  if (document.documentElement.classList.contains('with-header')) scrollTo(0, 0);
  else document.querySelector('main')?.scrollIntoView();
}

/** Gives `phone.css` the panel's height, and brings the step's screen into sight when the learner moves on. */
export function useOneScreen(panel: RefObject<HTMLElement | null>, moves: number): void {
  useLayoutEffect(() => {
    const area = panel.current?.parentElement;
    if (!area) return undefined;
    const { classList, style } = document.documentElement;
    const measure = (): void => style.setProperty('--lesson-height', `${area.offsetHeight}px`);
    const observer = new ResizeObserver(() => area.closest('.stacked') && requestAnimationFrame(measure));
    observer.observe(area);
    classList.add('in-lesson');
    if (area.closest('.stacked')) measure();
    return () => {
      observer.disconnect();
      classList.remove('in-lesson');
    };
  }, [panel]);

  useEffect(() => {
    const main = panel.current?.closest('.stacked main');
    if (!main) return undefined;
    // The header stays until the learner moves on, and for good on a tall screen.
    const withHeader = moves === 0 || matchMedia('(height >= 800px)').matches;
    document.documentElement.classList.toggle('with-header', withHeader);
    const onClick = ({ target }: Event): void => {
      if (target instanceof Element && target.closest('.transport button')) scrollToScreen();
    };
    if (moves > 0) scrollToScreen();
    main.addEventListener('click', onClick);
    return () => main.removeEventListener('click', onClick);
  }, [panel, moves]);
}
