/** What the address's fragment names. It never reaches a server. */
export interface Source {
  /** A lesson's id, saved work's id, or a whole packed scenario. */
  kind: 'lesson' | 'work' | 'scenario';
  value: string;
}

export interface Address {
  source?: Source;
  step?: number | 'end';
  output?: string;
  embed?: boolean;
}

const KINDS = ['scenario', 'work', 'lesson'] as const;

export function parseAddress(fragment: string): Address {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ''));
  const kind = KINDS.find((each) => parameters.has(each));
  const step = parameters.get('step') ?? '';
  return {
    source: kind && { kind, value: parameters.get(kind) ?? '' },
    step: step === 'end' ? step : /^\d{1,9}$/.test(step) ? Number(step) : undefined,
    output: parameters.get('output') ?? undefined,
    embed: parameters.has('embed') && !['0', 'false'].includes(parameters.get('embed') ?? ''),
  };
}

/** A packed scenario goes last, so that a link which is cut off fails its checksum instead of losing its playhead. */
export function formatAddress({ source, step, output, embed }: Address): string {
  const named = source ? [`${source.kind}=${encodeURIComponent(source.value)}`] : [];
  const rest = [
    ...(step === undefined ? [] : [`step=${step}`]),
    ...(output === undefined ? [] : [`output=${encodeURIComponent(output)}`]),
    ...(embed ? ['embed'] : []),
  ];
  return `#${(source?.kind === 'scenario' ? [...rest, ...named] : [...named, ...rest]).join('&')}`;
}

export function fullAddress(address: Address): string {
  return location.origin + location.pathname + formatAddress(address);
}
