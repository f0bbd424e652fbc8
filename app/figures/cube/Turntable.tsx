import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { setLink, useChoice } from '../../link/link.ts';
import type { Angles } from '../../plots/cube.ts';

const DEGREES_PER_PIXEL = 0.5;
const DEGREES_PER_KEY = 5;
const ARROWS: Record<string, number[] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The near side follows a move to the right and downwards. */
export function moved([turn, tilt]: Angles, right: number, down: number): Angles {
  const wrapped = turn - right - 360 * Math.round((turn - right) / 360);
  return [wrapped, Math.max(-90, Math.min(90, tilt + down))];
}

export const setAngles = (angles: Angles): void => setLink({ turn: String(angles.map(Math.round)) }, true);

/** Its content turns by a drag or the arrow keys. The link gets the angles when a drag ends, so that only this redraws. */
export function Turntable({ children }: { children(angles: Angles): ReactNode }): ReactNode {
  const linked = useChoice('turn');
  const [dragged, setDragged] = useState<Angles>();
  const grip = useRef<{ id: number; x: number; y: number; angles: Angles }>(undefined);

  const take = (event: PointerEvent): void => {
    if (event.button !== 0 || grip.current) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { id: event.pointerId, x: event.clientX, y: event.clientY, angles: linked };
  };
  const drag = ({ pointerId, clientX: x, clientY: y }: PointerEvent): void => {
    const last = grip.current;
    if (last?.id !== pointerId) return;
    const angles = moved(last.angles, DEGREES_PER_PIXEL * (x - last.x), DEGREES_PER_PIXEL * (y - last.y));
    grip.current = { id: pointerId, x, y, angles };
    setDragged(angles);
  };
  // A touch that turns out to scroll the page is cancelled, and leaves the angles as they were.
  const release = ({ pointerId, type }: PointerEvent): void => {
    if (grip.current?.id !== pointerId) return;
    if (type === 'pointerup' && grip.current.angles !== linked) setAngles(grip.current.angles);
    grip.current = undefined;
    setDragged(undefined);
  };
  const press = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const step = event.shiftKey ? 1 : DEGREES_PER_KEY;
    setAngles(moved(linked, step * arrow[0], step * arrow[1]));
  };
  return (
    <div
      className="squares turntable"
      role="application"
      aria-label="Cubes. The arrow keys turn them."
      tabIndex={0}
      onPointerDown={take}
      onPointerMove={drag}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyDown={press}
    >
      {children(dragged ?? linked)}
    </div>
  );
}
