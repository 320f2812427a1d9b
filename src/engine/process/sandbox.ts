import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { FaultError, type FaultKind, type Span } from '../../values/fault';
import { startGuest, type GuestRequest, type GuestSetup } from './guest';
import { installPriorityQueue } from './guest-queue';

const USER_FILE = 'process.js';
const MEMORY_MEGABYTES = 64;
const STACK_BYTES = 128 * 1024;
/** QuickJS checks in about every 10,000 jumps and calls. Counting those, not seconds, keeps a run repeatable. */
const CHECKS_A_CALL = 500;

let engine: Promise<QuickJSWASMModule> | undefined;

export function loadSandboxEngine(): Promise<QuickJSWASMModule> {
  return (engine ??= newQuickJSWASMModuleFromVariant(variant));
}

/** The user's code in its own JavaScript engine, which has no network, storage or DOM. Only text goes in and out. */
export class Sandbox {
  /** Jobs run one at a time, so a new sandbox frees the one before. */
  private static latest: Sandbox | undefined;
  private readonly vm: QuickJSContext;
  private readonly entry: QuickJSHandle;
  private checksLeft = CHECKS_A_CALL;

  constructor(
    quickJs: QuickJSWASMModule,
    private readonly source: string,
    setup: GuestSetup,
  ) {
    Sandbox.latest?.entry.dispose();
    Sandbox.latest?.vm.dispose();
    Sandbox.latest = undefined;
    this.vm = quickJs.newContext();
    this.vm.runtime.setMemoryLimit(MEMORY_MEGABYTES * 2 ** 20);
    this.vm.runtime.setMaxStackSize(STACK_BYTES);
    this.vm.runtime.setInterruptHandler(() => --this.checksLeft < 0);
    this.entry = this.guarded('failed', () => this.vm.evalCode(guestSource(setup), 'tidemark.js'));
    Sandbox.latest = this;
    this.guarded('invalid', () => this.vm.evalCode(source, USER_FILE)).dispose();
  }

  ask(request: GuestRequest, watermark: number): unknown {
    const { vm } = this;
    const answer = this.guarded('failed', () =>
      vm
        .newString(JSON.stringify(request))
        .consume((text) =>
          vm.newNumber(watermark).consume((mark) => vm.callFunction(this.entry, vm.undefined, text, mark)),
        ),
    );
    return JSON.parse(answer.consume((text) => vm.getString(text)));
  }

  private guarded(kind: FaultKind, run: () => { value?: QuickJSHandle; error?: QuickJSHandle }): QuickJSHandle {
    this.checksLeft = CHECKS_A_CALL;
    let thrown: unknown;
    try {
      const { value, error } = run();
      if (value) return value;
      const interrupted = this.checksLeft < 0;
      this.checksLeft = CHECKS_A_CALL;
      thrown = error?.consume((handle) => this.vm.dump(handle));
      if (interrupted) thrown = { ...(thrown as object), message: 'interrupted' };
    } catch (error) {
      // The host's own stack ran out first.
      if (!(error instanceof RangeError)) throw error;
      thrown = { name: 'InternalError', message: 'stack overflow' };
    }
    const { message, exhausted, stack } = explain(thrown);
    if (exhausted) {
      // An engine that ran out of room may not free cleanly, so the next run gets a new one.
      engine = undefined;
      Sandbox.latest = undefined;
    }
    throw new FaultError({ kind, message, place: { in: 'process', span: spanIn(this.source, stack) } });
  }
}

function guestSource(setup: GuestSetup): string {
  // Some compilers wrap named functions in a helper of this name.
  return `{ const __name = (f) => f; (${installPriorityQueue})(); (${startGuest})(${JSON.stringify(setup)}) }`;
}

function explain(thrown: unknown): { message: string; exhausted: boolean; stack: string } {
  const error: { name?: unknown; message?: unknown; stack?: unknown } =
    typeof thrown === 'object' ? (thrown ?? {}) : {};
  const stack = String(error.stack ?? '');
  // With no memory left even for an error, QuickJS throws null.
  const cause = thrown === null ? 'out of memory' : String(error.message ?? thrown);
  const exhaustion = new Map([
    [
      'interrupted',
      `This ran past the limit of about ${CHECKS_A_CALL / 100} million steps for one call. Is it an endless loop?`,
    ],
    ['out of memory', `This used more than the limit of ${MEMORY_MEGABYTES} MB of memory.`],
    ['stack overflow', 'Calls are nested too deeply. Does a function call itself without end?'],
  ]).get(cause);
  if (exhaustion) return { message: exhaustion, exhausted: true, stack };
  const message = `${String(error.name ?? 'Thrown')}: ${cause}`.slice(0, 500);
  return { message: /[.?!]$/.test(message) ? message : `${message}.`, exhausted: false, stack };
}

/** The innermost line of the user's code in a stack trace, else the first line. */
function spanIn(source: string, stack: string): Span {
  const line = Number(new RegExp(`${USER_FILE}:(\\d+)`).exec(stack)?.[1] ?? 1);
  const lines = source.split('\n');
  const text = lines[Math.min(line, lines.length) - 1];
  const lineStart = lines
    .slice(0, Math.min(line, lines.length) - 1)
    .reduce((offset, each) => offset + each.length + 1, 0);
  return {
    start: lineStart + text.length - text.trimStart().length,
    end: lineStart + Math.max(text.trimEnd().length, text.length - text.trimStart().length),
  };
}
