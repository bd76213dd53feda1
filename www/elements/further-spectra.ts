// The standards whose curves are not GB 50011's: their fields, and the spectrum that those make.
import type { DesignSpectrum, Text } from '../generated/types.js';
import type { Entries, Field } from '../ui/fields.js';
import { japan } from '../wording/japan.js';
import { site } from '../wording/site.js';

export const JAPAN_SITE_FIELDS: readonly Field[] = [
  { name: 'zone', kind: 'choice', label: japan.zone, initial: '1', choices: japan.zones },
  { name: 'soil', kind: 'choice', label: japan.soil, initial: '2', choices: japan.soils },
];

export const FURTHER_FIELDS: readonly Field[] = [
  { name: 'importance', kind: 'number', label: site.importance, initial: '1.0' },
  { name: 'ag', kind: 'number', label: 'ag', unit: 'g', initial: '0.2' },
  {
    name: 'ground',
    kind: 'choice',
    label: site.ground,
    initial: 'B',
    choices: [...'ABCDE'].map((letter) => [letter, letter]),
  },
  {
    name: 'spectrumType',
    kind: 'choice',
    label: site.spectrumType,
    initial: '1',
    choices: [
      ['1', '1'],
      ['2', '2'],
    ],
  },
  { name: 'sds', kind: 'number', label: 'SDS', unit: 'g', initial: '1.0' },
  { name: 'sd1', kind: 'number', label: 'SD1', unit: 'g', initial: '0.6' },
  { name: 'tl', kind: 'number', label: 'TL', unit: 's', initial: '8' },
  ...JAPAN_SITE_FIELDS,
  { name: 'severe', kind: 'flag', label: site.severe, wide: true },
];

/** By `code`. The fields have the names of the API's options. */
export const FURTHER_SPECTRA = new Map<string, { name: Text | string; fields: string[] }>([
  [
    'gb51408',
    { name: site.isolation, fields: ['acceleration', 'siteClass', 'group', 'level', 'damping', 'amplification'] },
  ],
  ['jtg2231', { name: site.bridges, fields: ['acceleration', 'siteClass', 'group', 'importance', 'damping'] }],
  ['en1998', { name: 'EN 1998-1', fields: ['ag', 'ground', 'spectrumType', 'damping'] }],
  ['asce7', { name: 'ASCE 7-16', fields: ['sds', 'sd1', 'tl'] }],
  ['japan1981', { name: site.japan, fields: ['zone', 'soil', 'severe'] }],
]);

export function furtherSpectrum(entries: Entries): DesignSpectrum | undefined {
  const code = entries.raw('code');
  const value = (name: string): unknown => {
    if (name === 'severe') return entries.flag(name);
    if (name === 'amplification') return entries.number(name);
    return ['siteClass', 'level', 'ground'].includes(name) ? entries.raw(name) : entries.required(name);
  };
  const fields = FURTHER_SPECTRA.get(code)?.fields;
  return fields && ({ code, ...Object.fromEntries(fields.map((name) => [name, value(name)])) } as DesignSpectrum);
}
