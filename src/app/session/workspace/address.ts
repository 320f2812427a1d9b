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
  /** Counts from 1. */
  lessonStep?: number;
  /** When the scenario is a learner's edit of that step: the packed scenario that the lesson's steps start from. */
  original?: string;
  embed?: boolean;
}

const KINDS = ['scenario', 'work', 'lesson'] as const;

export function parseAddress(fragment: string): Address {
  const parameters = new URLSearchParams(fragment.replace(/^#/, ''));
  const kind = KINDS.find((each) => parameters.has(each));
  const step = parameters.get('step') ?? '';
  const lessonStep = parameters.get('lesson-step') ?? '';
  return {
    source: kind && { kind, value: parameters.get(kind) ?? '' },
    step: step === 'end' ? step : /^\d{1,9}$/.test(step) ? Number(step) : undefined,
    output: parameters.get('output') ?? undefined,
    lessonStep: /^[1-9]\d{0,5}$/.test(lessonStep) ? Number(lessonStep) : undefined,
    original: parameters.get('original') ?? undefined,
    embed: parameters.has('embed') && !['0', 'false'].includes(parameters.get('embed') ?? ''),
  };
}

/** A packed scenario goes last, so that a link which is cut off fails its checksum instead of losing its playhead. */
export function formatAddress({ source, step, output, lessonStep, original, embed }: Address): string {
  const named = source ? [`${source.kind}=${encodeURIComponent(source.value)}`] : [];
  const rest = [
    ...(lessonStep === undefined ? [] : [`lesson-step=${lessonStep}`]),
    ...(step === undefined ? [] : [`step=${step}`]),
    ...(output === undefined ? [] : [`output=${encodeURIComponent(output)}`]),
    ...(embed ? ['embed'] : []),
    ...(original === undefined ? [] : [`original=${encodeURIComponent(original)}`]),
  ];
  return `#${(source?.kind === 'scenario' ? [...rest, ...named] : [...named, ...rest]).join('&')}`;
}

export function fullAddress(address: Address): string {
  return location.origin + location.pathname + formatAddress(address);
}
