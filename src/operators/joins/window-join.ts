import type { WindowJoinNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../../runtime/operator';
import { DiscardReason } from '../../trace/vocabulary';
import { ChangeKind } from '../../values/value';
import type { Traced } from '../support/rows';
import { AttachedPanes } from '../windowing/attached-panes';
import { Joiner, LEFT, otherSide, RIGHT } from './joiner';

/** Left rows, then right rows. */
type Sides = Traced[][];

/** Joins the rows of one key and window, all at once as the window closes. */
export function createWindowJoin(node: WindowJoinNode, context: OperatorContext): Operator {
  const { report } = context;
  const { joinType } = node;
  const joiner = new Joiner(node, context);
  const windows = [node.leftWindow, node.rightWindow];
  const note = (sides: Sides): string => `${sides[LEFT].length} left, ${sides[RIGHT].length} right`;

  function innerOrOuterJoin(sides: Sides): void {
    const side = joinType === 'right' ? RIGHT : LEFT;
    const others = sides[otherSide(side)];
    const paired = new Set<Traced>();
    for (const entry of sides[side]) {
      const partners = others.filter((other) => joiner.matches(side, entry.row, other.row));
      if (partners.length === 0) joiner.settleAlone(side, entry);
      for (const partner of partners) {
        paired.add(partner);
        joiner.emitPair(side, entry, partner, ChangeKind.insert);
      }
    }
    for (const other of others) if (!paired.has(other)) joiner.settleAlone(otherSide(side), other);
  }

  function semiOrAntiJoin(sides: Sides): void {
    const used = new Set<Traced>();
    for (const { row, origin } of sides[LEFT]) {
      const partner = sides[RIGHT].find((other) => joiner.matches(LEFT, row, other.row));
      const linked = partner ? joiner.link(LEFT, origin, partner.origin) : origin;
      if (partner) used.add(partner);
      if ((partner !== undefined) === (joinType === 'semi')) context.emit(row, ChangeKind.insert, linked);
      else report.discard(linked, partner ? DiscardReason.filtered : DiscardReason.unmatched);
    }
    for (const other of sides[RIGHT]) if (!used.has(other)) report.discard(other.origin, DiscardReason.unmatched);
  }

  const panes = new AttachedPanes<Sides>(node, node.leftWindow, context, {
    defersTimers: false,
    create: () => [[], []],
    note,
    fire: ({ content }) =>
      joinType === 'semi' || joinType === 'anti' ? semiOrAntiJoin(content) : innerOrOuterJoin(content),
  });

  return {
    label: joiner.label('window join'),
    onRow(row, _change, origin, side) {
      const pane = panes.paneFor(joiner.keyOf(side, row), row, origin, windows[side], side);
      if (!pane) return;
      pane.content[side].push({ row, origin });
      panes.added(pane, origin);
    },
    describeState: () => panes.describe(joiner.keys, (sides) => `${note(sides)}, to be joined when the window closes`),
  };
}
