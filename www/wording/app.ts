import { both } from '../ui/language.js';

export const app = {
  name: both('震谱', 'Zhenpu'),
  tagline: both('抗震计算工具', 'Seismic calculator'),
  project: both('工程参数', 'Project'),
  language: both('语言', 'Language'),
  dark: both('深色', 'Dark'),
  light: both('浅色', 'Light'),
  spectrum: both('地震影响系数', 'Spectrum'),
  shear: both('最小剪重比', 'Minimum shear'),
  motions: both('人工波', 'Artificial motions'),
  synthesis: both('合成人工波', 'Synthesise'),
  matching: both('实录波谱匹配', 'Match a record'),
  records: both('选波', 'Records'),
  selection: both('选一组波', 'Select a set'),
  library: both('查看与处理记录', 'View and process'),
  footer: both('全部计算在本机完成，不联网。结果须经工程师复核。', 'Everything is computed on this machine, with no network. An engineer must review the results.'),
};
