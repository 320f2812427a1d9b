import type { Key } from '../../values/key';
import { SortedList } from './sorted-list';

/** Finds stored rows by their content, so that a retraction need not search. Equal ones stay in order of arrival. */
export class Copies<Item extends { arrival: number }> {
  private readonly lists = new Map<Key, SortedList<Item>>();

  add(content: Key, item: Item): void {
    const list = this.lists.get(content) ?? new SortedList<Item>((a, b) => a.arrival - b.arrival);
    this.lists.set(content, list);
    list.add(item);
  }

  earliest(content: Key): Item | undefined {
    return this.lists.get(content)?.first;
  }

  remove(content: Key, item: Item): void {
    const list = this.lists.get(content);
    list?.remove(item);
    if (list?.size === 0) this.lists.delete(content);
  }
}
