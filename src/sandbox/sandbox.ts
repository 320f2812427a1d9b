import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { FaultError, type Fault, type FaultKind, type Span } from '../values/fault';
import { LIMITS } from '../values/limits';
import { installUtcDates } from './guest-dates';
import { instrument, INSTRUMENTS, LOOP_LINE, TIME_IS_UP } from './instrument';

const USER_FILE = 'process.js';
const MEMORY_MEGABYTES = 64;
const PAGES_A_MEGABYTE = 16;
const STACK_BYTES = 128 * 1024;
/**
 * QuickJS checks in every 10,000 jumps and calls, and a pass of a loop or a call, once instrumented, makes three.
 * Counting those, not seconds, keeps a run repeatable.
 */
const CHECKS_A_CALL = 1500;
const MILLION_STEPS_A_CALL = 5;
/** Built-ins take no steps however long they work, so time is limited too. Each call earns this much of it back. */
const MILLIS_EARNED_BY_A_CALL = 10;

export type SandboxEngine = QuickJSWASMModule;

/** A new QuickJS with its own memory. Each run loads one, so that nothing a run does to it can reach another. */
export function loadSandboxEngine(): Promise<SandboxEngine> {
  // QuickJS cannot measure its own allocations in this build, so the limit is the size of its WebAssembly memory.
  const pages = { initial: 16 * PAGES_A_MEGABYTE, maximum: MEMORY_MEGABYTES * PAGES_A_MEGABYTE };
  return newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory: new WebAssembly.Memory(pages) }));
}

export interface SandboxCode {
  /** Ours, which runs first. Its value is the function that `ask` calls, which takes and returns JSON text. */
  guest: string;
  /** The user's. */
  source: string;
  /** Where a fault in this part of `source` is reported. */
  placeOf(span: Span): Fault['place'];
}

/** The user's code in its own JavaScript realm, which has no network, storage or DOM. Only text goes in and out. */
export class Sandbox {
  ranOutOfTime = false;
  private readonly vm: QuickJSContext;
  private readonly entry: QuickJSHandle;
  private readonly loopLine: QuickJSHandle;
  private checksLeft = CHECKS_A_CALL;
  private millisLeft = LIMITS.sandboxSeconds.most * 1000;
  private deadline = Infinity;
  /** The host's stack ran out inside QuickJS, which was left in the middle of its work. */
  private abandoned = false;

  constructor(
    engine: SandboxEngine,
    private readonly code: SandboxCode,
  ) {
    const vm = (this.vm = engine.newContext());
    const timeIsUp = (): boolean => performance.now() > this.deadline;
    this.loopLine = vm.newString(LOOP_LINE);
    vm.runtime.setMaxStackSize(STACK_BYTES);
    vm.runtime.setInterruptHandler(() => --this.checksLeft < 0 || timeIsUp());
    vm.newFunction(TIME_IS_UP, () => (timeIsUp() ? vm.true : vm.false)).consume((handle) =>
      vm.setProp(vm.global, TIME_IS_UP, handle),
    );
    // Some compilers wrap named functions in a helper called __name.
    const ours = `${INSTRUMENTS} { const __name = (f) => f; (${installUtcDates})(); ${code.guest} }`;
    this.entry = this.guarded('failed', () => vm.evalCode(ours, 'tidemark.js'));
    this.guarded('invalid', () => vm.evalCode(instrument(code.source), USER_FILE)).dispose();
  }

  /** The watermark goes apart, since JSON has no infinity. A call that the input did not bring about earns no time. */
  ask(request: unknown, watermark: number, earnsTime = true): unknown {
    const { vm } = this;
    if (earnsTime) this.millisLeft += MILLIS_EARNED_BY_A_CALL;
    const answer = this.guarded('failed', () =>
      vm
        .newString(JSON.stringify(request))
        .consume((text) =>
          vm.newNumber(watermark).consume((mark) => vm.callFunction(this.entry, vm.undefined, text, mark)),
        ),
    );
    return JSON.parse(answer.consume((text) => vm.getString(text)));
  }

  /** A fault at the first line of the user's code that matches. */
  faultAt(line: RegExp, message: string): FaultError {
    const found = this.code.source.split('\n').findIndex((text) => line.test(text));
    return this.fault('failed', message, Math.max(0, found) + 1);
  }

  /** Gives its memory back to the engine. An abandoned one cannot be freed, and goes with the engine. */
  close(): void {
    if (this.abandoned) return;
    this.entry.dispose();
    this.loopLine.dispose();
    this.vm.dispose();
  }

  private guarded(kind: FaultKind, run: () => { value?: QuickJSHandle; error?: QuickJSHandle }): QuickJSHandle {
    const mostMillis = LIMITS.sandboxSeconds.most * 1000;
    this.checksLeft = CHECKS_A_CALL;
    this.deadline = performance.now() + Math.min(this.millisLeft, mostMillis);
    let thrown: unknown;
    try {
      const { value, error } = run();
      this.millisLeft = this.deadline - performance.now();
      if (value && this.millisLeft >= 0) return value;
      const limit = this.checksLeft < 0 ? 'out of steps' : this.millisLeft < 0 ? 'out of time' : undefined;
      this.ranOutOfTime = limit === 'out of time';
      // Reading what was thrown can run the user's code, and so can describing the state afterwards.
      this.checksLeft = CHECKS_A_CALL;
      this.deadline = performance.now() + (this.millisLeft = mostMillis);
      thrown = error?.consume((handle) => this.vm.dump(handle));
      if (limit) thrown = { ...(thrown as object), message: limit };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.abandoned = true;
      thrown = { name: 'InternalError', message: 'stack overflow' };
    }
    const { message, exhausted, stack } = explain(thrown);
    // A limit strikes anywhere, and often with no stack, so the latest loop is a better guess unless a built-in was at work.
    const recursed = exhausted && message.includes('nested');
    const blamesLoop = exhausted && !recursed && !/^.*\(native\)/.test(stack);
    const loop = blamesLoop ? this.vm.getNumber(this.vm.getProp(this.vm.global, this.loopLine)) : 0;
    // The innermost of endless calls has not got past its first line.
    const lines = linesIn(stack);
    throw this.fault(kind, message, loop || (lines[recursed ? 1 : 0] ?? lines[0] ?? 1));
  }

  private fault(kind: FaultKind, message: string, line: number): FaultError {
    return new FaultError({ kind, message, place: this.code.placeOf(spanOfLine(this.code.source, line)) });
  }
}

function explain(thrown: unknown): { message: string; exhausted: boolean; stack: string } {
  const error: { name?: unknown; message?: unknown; stack?: unknown } =
    typeof thrown === 'object' ? (thrown ?? {}) : {};
  const stack = String(error.stack ?? '');
  // With no memory left even for an error, QuickJS throws null, or an error that it cannot print.
  const cause = thrown === null || thrown === '' ? 'out of memory' : String(error.message ?? thrown);
  const exhaustion = new Map([
    [
      'out of steps',
      `This ran past the limit of about ${MILLION_STEPS_A_CALL} million steps for one call. Is it an endless loop?`,
    ],
    [
      'out of time',
      `This ran past the limit of ${LIMITS.sandboxSeconds.most} seconds. Is it an endless loop around a slow built-in, such as includes or sort on a long array?`,
    ],
    ['out of memory', `This used more than the limit of ${MEMORY_MEGABYTES} MB of memory.`],
    ['stack overflow', 'Calls are nested too deeply. Does a function call itself without end?'],
  ]).get(cause);
  if (exhaustion) return { message: exhaustion, exhausted: true, stack };
  const message = `${String(error.name ?? 'Thrown')}: ${cause}`.slice(0, 500);
  return { message: /[.?!]$/.test(message) ? message : `${message}.`, exhausted: false, stack };
}

/** The lines of the user's code in a stack trace, innermost first. */
function linesIn(stack: string): number[] {
  return [...stack.matchAll(new RegExp(`${USER_FILE}:(\\d+)`, 'g'))].map(([, line]) => Number(line));
}

function spanOfLine(source: string, line: number): Span {
  const lines = source.split('\n').slice(0, line);
  const text = lines[lines.length - 1];
  const start = lines.join('\n').length - text.trimStart().length;
  return { start, end: start + text.trim().length };
}
