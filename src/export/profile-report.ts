/** A profile as one HTML page with no scripts and no links, to attach to a review or to print. */
import { escapeXml as text } from '../chart/paint/svg-painter';
import { PLOT_SIZE, plotsOf, type Plot } from '../chart/profile-plots';
import type { TableProfile } from '../explain/profile/profile';
import * as words from '../explain/profile/wording';

const STYLE = `
@page { margin: 14mm }
body { max-width: 46rem; margin: 1.5rem auto; padding: 0 1rem; color: #1b2433; font: 13px/1.4 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { font-size: 1.5em } h2 { font-size: 1.2em } h3 { margin: 1em 0 0.2em; font-size: 1em }
p { margin: 0.25em 0 } .note, figcaption, th { color: #586577 }
section + section { break-before: page }
table { border-spacing: 0; font-variant-numeric: tabular-nums }
th, td { padding: 0.1em 2em 0.1em 0; border-bottom: 1px solid #dde2e9; font-weight: 400; text-align: left }
.plots { display: flex; gap: 1.5em } figure { flex: 1; margin: 0 }
svg text { fill: #586577; font-size: 10px } svg line { stroke: #dde2e9 }
.all { fill: #586577 } .worst { fill: #c3cad5 } .lost { fill: #c62336 }`;

/** `remarks` are the run's assumptions and notices, which a reviewer needs too. */
export function profileReport(title: string, profiles: TableProfile[], remarks: string[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Watermark profile: ${text(title)}</title>
<style>${STYLE}
</style>
<h1>Watermark profile: ${text(title)}</h1>
${profiles.length > 0 ? profiles.map(section).join('\n') : notes([words.NOTHING_TO_PROFILE])}
${remarks.length > 0 ? `<h3>Notes on the run</h3>\n${notes(remarks)}` : ''}
</html>
`;
}

function section(profile: TableProfile): string {
  const { table, outputs, backlog, culprits } = profile;
  return [
    `<section><h2>${text(`${table}, as read by ${outputs.join(', ')}`)}</h2>`,
    `<p>${text(words.headline(profile))}</p>`,
    backlog ? `<p><b>${text(words.backlogSentence(backlog))}</b></p>` : '',
    '<h3>Which delay</h3>',
    grid(words.delayTable(profile)),
    notes(words.delayNotes(profile)),
    '<h3>Who is late</h3>',
    ...culprits.map(
      (each) => `<p><b>${text(words.culpritName(each))}</b>: ${text(words.culpritText(each, profile))}</p>`,
    ),
    notes(words.blameNotes(profile)),
    `<div class="plots">${plotsOf(profile).map(figure).join('\n')}</div>`,
    '<h3>Partitions</h3>',
    grid(words.partitionTable(profile)),
    notes(words.partitionNotes(profile)),
    '<h3>How far to trust it</h3>',
    notes(words.trustNotes(profile)),
    '</section>',
  ].join('\n');
}

function notes(sentences: string[]): string {
  return sentences.map((sentence) => `<p class="note">${text(sentence)}</p>`).join('\n');
}

function grid([head, ...rows]: words.TextTable): string {
  const line = (cells: string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${text(cell)}</${tag}>`).join('')}</tr>`;
  return `<table>${[line(head, 'th'), ...rows.map((row) => line(row, 'td'))].join('\n')}</table>`;
}

function figure({ title, caption, bars, levels, labels }: Plot): string {
  const at = (value: number): string => value.toFixed(1);
  const shapes = [
    ...levels.map(({ y, left, right }) => `<line x1="${left}" x2="${right}" y1="${at(y)}" y2="${at(y)}"/>`),
    ...bars.map(
      (bar) =>
        `<rect class="${bar.kind}" x="${at(bar.x)}" y="${at(bar.y)}" width="${at(bar.width)}" height="${at(bar.height)}"><title>${text(bar.title)}</title></rect>`,
    ),
    ...labels.map(
      (label) => `<text x="${at(label.x)}" y="${at(label.y)}" text-anchor="${label.anchor}">${text(label.text)}</text>`,
    ),
  ];
  const picture = `<svg role="img" aria-label="${title}" viewBox="0 0 ${PLOT_SIZE.width} ${PLOT_SIZE.height}">${shapes.join('')}</svg>`;
  return `<figure><h3>${title}</h3>${picture}<figcaption>${caption}</figcaption></figure>`;
}
