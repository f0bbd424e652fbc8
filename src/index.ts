// The package's whole public surface. What is exported here keeps working in every later release.
export { construct, evaluate, integrate, points, read, standardNet, write } from './api.ts';
export type { IntegrateOptions, PointOptions, WriteOptions } from './api.ts';
export type { WorkOptions } from './criterion/memory.ts';
export { InputError, type Warning } from './errors.ts';
export type { NetFile, ReadOptions } from './formats/read.ts';
export type { Format, Written } from './formats/write.ts';
export type { Estimate } from './integration/integrate.ts';
export type { DigitalNet } from './nets/net.ts';
export type { Rule } from './search/construct.ts';
export type { Settings, SettingsInput } from './settings.ts';
export type { NetOptions, NetSource } from './source.ts';
