// The ticks for the structures that the Zhejiang guideline treats apart, which the review's pages share.
import type { SpecialSystem } from '../generated/types.js';
import { type Entries, type Field, attributeOf } from '../ui/fields.js';
import { regularity as words } from '../wording/regularity.js';

const flags = (labels: Record<string, Field['label']>): Field[] =>
  Object.entries(labels).map(([name, label]) => ({ name, kind: 'flag', label }));

export const SPECIAL_SYSTEMS = Object.keys(words.specialSystems);
export const SPECIAL_SYSTEM_FIELDS = flags(words.specialSystems);

export const TOWERS = ['connectedTowers', 'severalTowers'];
export const TOWER_FIELDS = flags(words.complexities).filter(({ name }) => TOWERS.includes(name));

export function specialSystems(entries: Entries): SpecialSystem[] {
  return SPECIAL_SYSTEMS.filter((name) => entries.flag(name)).map(attributeOf) as SpecialSystem[];
}
