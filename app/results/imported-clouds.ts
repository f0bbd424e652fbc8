// Imported points that are no net. They have no matrices, so only the pictures of points can show them.
import { useMemo } from 'react';
import { InputError, plural } from '../../src/errors.ts';
import type { PointCloud } from '../../src/formats/points/cloud.ts';
import type { Sizes } from '../../src/nets/net.ts';
import { largestM } from '../../src/settings.ts';
import { useChoice, useSettings } from '../link/link.ts';
import { isImport, useStoredNets } from '../storage/stored-nets.ts';
import { literal } from '../text/markup.ts';
import type { Identity } from './choice.ts';
import { importedStyle } from './net-styles.ts';

export interface CloudChoice extends Identity {
  kind: 'cloud';
  /** The number of points. */
  size: number;
  /** Those of the largest net that has no more points, in the link's base. Its boxes are the cloud's. */
  sizes: Sizes;
  isShown: boolean;
}

export const describeCloud = ({ coordinates }: PointCloud): string =>
  `${plural(coordinates[0].length, 'point')} in ${plural(coordinates.length, 'dimension')}`;

/** Every cloud that this browser keeps. */
export function useCloudChoices(): CloudChoice[] {
  const { nets, clouds } = useStoredNets();
  const ids = useChoice('nets');
  const { base } = useSettings();
  return useMemo(
    () =>
      clouds.map(({ id, name, cloud: { coordinates } }, index) => ({
        kind: 'cloud',
        id,
        label: literal(name),
        style: importedStyle(nets.filter(isImport).length + index),
        size: coordinates[0].length,
        sizes: { base, m: largestM(base, coordinates[0].length), s: coordinates.length, d: 1 },
        isShown: ids?.includes(id) ?? false,
      })),
    [nets, clouds, ids, base],
  );
}

export const useShownClouds = (): CloudChoice[] => useCloudChoices().filter(({ isShown }) => isShown);

/** Some coordinates of the points, from 0. */
export function valuesOf({ id }: CloudChoice, coordinates: number[]): Float64Array[] {
  const stored = useStoredNets.getState().clouds.find((other) => other.id === id);
  if (!stored) throw new InputError('This browser does not have the file of these points.');
  return coordinates.map((j) => stored.cloud.coordinates[j]);
}
