// The package's whole public surface. What is exported here keeps working in every later release.
export type { Work as WorkOptions } from './api/call.ts';
export { construct } from './api/construct.ts';
export { evaluate } from './api/evaluate.ts';
export { integrate, type IntegrateOptions } from './api/integrate.ts';
export { points, type PointOptions } from './api/points.ts';
export { read } from './api/read.ts';
export { standardNet } from './api/standard-net.ts';
export { write, type WriteOptions } from './api/write.ts';
export { InputError, type Warning } from './errors.ts';
export type { NetFile } from './formats/read.ts';
export type { ReadOptions } from './formats/format.ts';
export type { Format } from './formats/table.ts';
export type { Written } from './formats/format.ts';
export type { Estimate } from './integration/integrate.ts';
export type { DigitalNet } from './nets/net.ts';
export type { Rule } from './search/construct.ts';
export type { Settings, SettingsInput } from './settings.ts';
export type { NetOptions, NetSource } from './api/source.ts';
