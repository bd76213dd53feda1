import { ChartView } from '../ui/chart-view.js';
import { AgreementCalculator } from './agreement.js';
import { BuildingCalculator } from './building.js';
import { CabrCalculator } from './cabr.js';
import { HistoryCalculator } from './history.js';
import { JapanCalculator } from './japan.js';
import { MatchCalculator } from './match.js';
import { MemberCalculator } from './member.js';
import { MotionCalculator } from './motion.js';
import { PerformanceCalculator } from './performance.js';
import { RecordCalculator } from './record.js';
import { RegularityCalculator } from './regularity.js';
import { SelectionCalculator } from './selection.js';
import { ShearCalculator } from './shear.js';
import { SiteCalculator } from './site.js';
import { SpectrumCalculator } from './spectrum.js';
import { StabilityCalculator } from './stability.js';
import { TerrainCalculator } from './terrain.js';

const ELEMENTS: Record<string, CustomElementConstructor> = {
  'zhenpu-chart': ChartView,
  'zhenpu-spectrum': SpectrumCalculator,
  'zhenpu-shear': ShearCalculator,
  'zhenpu-motion': MotionCalculator,
  'zhenpu-match': MatchCalculator,
  'zhenpu-selection': SelectionCalculator,
  'zhenpu-record': RecordCalculator,
  'zhenpu-building': BuildingCalculator,
  'zhenpu-history': HistoryCalculator,
  'zhenpu-member': MemberCalculator,
  'zhenpu-japan': JapanCalculator,
  'zhenpu-cabr': CabrCalculator,
  'zhenpu-site': SiteCalculator,
  'zhenpu-terrain': TerrainCalculator,
  'zhenpu-regularity': RegularityCalculator,
  'zhenpu-performance': PerformanceCalculator,
  'zhenpu-stability': StabilityCalculator,
  'zhenpu-agreement': AgreementCalculator,
};

/** A second copy of the script finds the elements defined, and does nothing. */
export function defineCalculators(): void {
  for (const [tag, element] of Object.entries(ELEMENTS)) {
    if (!customElements.get(tag)) customElements.define(tag, element);
  }
}
