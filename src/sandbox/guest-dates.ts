/**
 * Makes dates the same on every machine: the local zone is UTC, and the present is whatever `Date.now` says. It runs
 * inside the sandbox, from its own source text, so it may use nothing from outside itself.
 */
export function installUtcDates(): void {
  const Native = Date;
  const nativeParse = Native.parse;
  const methods = Native.prototype as unknown as Record<string, (this: Date) => unknown>;
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (/^[gs]etUTC/.test(name)) methods[name.replace('UTC', '')] = methods[name];
    else if (/^to(Locale)?(Date|Time)?String$/.test(name)) methods[name] = methods.toUTCString;
  }
  methods.getTimezoneOffset = () => 0;

  Native.parse = (given) => {
    const text = String(given).trim();
    const isAbsolute = /^\d{4}(-\d\d){0,2}$|(Z|GMT|UTC?|[ECMP][SD]T)$|(:\d\d(\.\d+)? ?|GMT)[+-]\d/i.test(text);
    return nativeParse(isAbsolute ? text : text + (/\dT\d/.test(text) ? 'Z' : ' GMT'));
  };
  const timeOf = (args: unknown[]): unknown => {
    if (args.length === 0) return Native.now();
    if (args.length > 1) return Reflect.apply(Native.UTC, Native, args);
    return typeof args[0] === 'string' ? Native.parse(args[0]) : args[0];
  };
  globalThis.Date = Native.prototype.constructor = new Proxy(Native, {
    construct: (target, args, made) => Reflect.construct(target, [timeOf(args)], made) as Date,
    apply: () => new Native(Native.now()).toUTCString(),
  });
}
