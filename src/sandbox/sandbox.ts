import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { FaultError, type FaultKind, type Span } from '../values/fault';
import { startGuest, type GuestRequest, type GuestSetup } from './guest';
import { installUtcDates } from './guest-dates';
import { installPriorityQueue } from './guest-queue';
import { LOOP_LINE, LOOP_MARKER, markLoops } from './mark-loops';

const USER_FILE = 'process.js';
const MEMORY_MEGABYTES = 64;
const PAGES_A_MEGABYTE = 16;
const STACK_BYTES = 128 * 1024;
/** QuickJS checks in about every 10,000 jumps and calls. Counting those, not seconds, keeps a run repeatable. */
const CHECKS_A_CALL = 500;

let engine: Promise<QuickJSWASMModule> | undefined;

export function loadSandboxEngine(): Promise<QuickJSWASMModule> {
  // QuickJS cannot measure its own allocations in this build, so the limit is the size of its WebAssembly memory.
  const pages = { initial: 16 * PAGES_A_MEGABYTE, maximum: MEMORY_MEGABYTES * PAGES_A_MEGABYTE };
  engine ??= newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory: new WebAssembly.Memory(pages) }));
  return engine;
}

/** The user's code in its own JavaScript engine, which has no network, storage or DOM. Only text goes in and out. */
export class Sandbox {
  /** Jobs run one at a time, so a new sandbox frees the one before. */
  private static latest: Sandbox | undefined;
  private readonly vm: QuickJSContext;
  private readonly entry: QuickJSHandle;
  private readonly loopLine: QuickJSHandle;
  private checksLeft = CHECKS_A_CALL;

  constructor(
    quickJs: QuickJSWASMModule,
    private readonly source: string,
    setup: GuestSetup,
  ) {
    Sandbox.latest?.entry.dispose();
    Sandbox.latest?.loopLine.dispose();
    Sandbox.latest?.vm.dispose();
    Sandbox.latest = undefined;
    this.vm = quickJs.newContext();
    this.loopLine = this.vm.newString(LOOP_LINE);
    this.vm.runtime.setMaxStackSize(STACK_BYTES);
    this.vm.runtime.setInterruptHandler(() => --this.checksLeft < 0);
    this.entry = this.guarded('failed', () => this.vm.evalCode(guestSource(setup), 'tidemark.js'));
    Sandbox.latest = this;
    this.guarded('invalid', () => this.vm.evalCode(markLoops(source), USER_FILE)).dispose();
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
    // A limit strikes anywhere, and often with no stack, so the latest loop is a better guess unless a built-in was at work.
    const blamesLoop = exhausted && !message.includes('nested') && !/^.*\(native\)/.test(stack);
    const loop = blamesLoop ? this.vm.getNumber(this.vm.getProp(this.vm.global, this.loopLine)) : 0;
    const span = spanOfLine(this.source, loop || (lineIn(stack) ?? 1));
    throw new FaultError({ kind, message, place: { in: 'process', span } });
  }
}

function guestSource(setup: GuestSetup): string {
  const loopMarker = `var ${LOOP_LINE} = 0; function ${LOOP_MARKER}(line) { ${LOOP_LINE} = line; }`;
  // Some compilers wrap named functions in a helper called __name.
  return `${loopMarker} { const __name = (f) => f; (${installPriorityQueue})(); (${installUtcDates})(); (${startGuest})(${JSON.stringify(setup)}) }`;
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

/** The innermost line of the user's code in a stack trace. */
function lineIn(stack: string): number | undefined {
  const line = new RegExp(`${USER_FILE}:(\\d+)`).exec(stack)?.[1];
  return line === undefined ? undefined : Number(line);
}

function spanOfLine(source: string, line: number): Span {
  const lines = source.split('\n').slice(0, line);
  const text = lines[lines.length - 1];
  const start = lines.join('\n').length - text.trimStart().length;
  return { start, end: start + text.trim().length };
}
