/** A slider that is worked by keys has come to rest once it has been still for this long. */
const REST = 1000;
const DRAGGABLE = 'input[type=range], .chart-plot';

/** Tells a value that the learner has settled on from one that a drag is passing through. */
export class Settling {
  private dragging = false;
  private timer?: number;

  constructor(private readonly onSettled: () => void) {}

  get isSettled(): boolean {
    return !this.dragging && this.timer === undefined;
  }

  listen(): void {
    const on = (type: string, selector: string, listener: () => void): void =>
      addEventListener(type, ({ target }) => target instanceof Element && target.closest(selector) && listener(), true);
    on('pointerdown', DRAGGABLE, () => (this.dragging = true));
    on('input', 'input[type=range]', () => this.waitForRest());
    on('keydown', 'input[type=range]', () => this.waitForRest());
    on('focusout', 'input[type=range]', () => this.dragging || this.settle());
    on('pointerup', '*', () => this.settle());
    on('pointercancel', '*', () => {
      this.dragging = false;
      this.waitForRest();
    });
  }

  private waitForRest(): void {
    clearTimeout(this.timer);
    this.timer = this.dragging ? undefined : window.setTimeout(() => this.settle(), REST);
  }

  private settle(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.dragging = false;
    this.onSettled();
  }
}
