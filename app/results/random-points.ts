// Random points stand beside the nets in several figures, though they are no net.
import type { Identity } from './choice.ts';
import { NET_STYLES } from './net-styles.ts';

export const RANDOM_POINTS = { id: 'random', label: 'Random points', style: NET_STYLES.random };

export const isRandom = ({ id }: Identity): boolean => id === RANDOM_POINTS.id;
