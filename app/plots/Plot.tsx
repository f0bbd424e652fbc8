import type { PlotlyHTMLElement, PlotRelayoutEvent } from 'plotly.js';
import {
  createContext,
  use,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { useTheme } from '../link/theme.ts';
import { Rich } from '../ui/Rich.tsx';
import { Explained } from '../ui/Term.tsx';
import { paintLayers } from './layers.ts';
import { Magnification } from './magnification.ts';
import { loadPlotly, type PlotlyModule } from './plotly.ts';
import type { Ranges } from './scatter.ts';
import { fullLayout, LABEL_SIZE, plotArea, type Drawing, type Label } from './spec.ts';

/** The plots of one figure, so that it can save them. */
export const PlotRegistry = createContext(new Map<HTMLElement, Drawing>());

/** A place in the plotting area, as shares of its width and height from the bottom left. */
export type Place = [across: number, up: number];

interface Props {
  /** Redrawn when its identity changes. */
  drawing: Drawing;
  /** What it shows, for those who cannot see it. */
  label: string;
  shape?: 'square' | 'chart';
  onHover?(place: Place | undefined): void;
  onPick?(place: Place): void;
  /** A dragged rectangle, or undefined for a double click. */
  onZoom?(ranges: Ranges | undefined): void;
}

const SCREEN_MARKERS = 6000;

function PlotLabel({ text, x, y, anchor, width, size = LABEL_SIZE, wraps, isAside }: Label): ReactNode {
  const Text = isAside ? Explained : Rich;
  return (
    <span
      className={`plot-label${wraps ? ' plot-label-wraps' : ''}${isAside ? ' muted' : ''}`}
      style={{ left: x, top: y, maxWidth: width, fontSize: size, translate: `${anchor ? -100 : 0}% -50%` }}
    >
      <Text>{text}</Text>
    </span>
  );
}

/** Until there is a drawing, it keeps the plot's place. */
export function Plot({ drawing, ...props }: Omit<Props, 'drawing'> & { drawing?: Drawing }): ReactNode {
  if (drawing) return <DrawnPlot drawing={drawing} {...props} />;
  return <div className={`plot plot-${props.shape ?? 'chart'}`} />;
}

function DrawnPlot({ drawing, label, shape = 'chart', onHover, onPick, onZoom }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const axes = useRef<HTMLDivElement & PlotlyHTMLElement>(null);
  const [size, setSize] = useState<{ width: number; height: number }>();
  const [plotly, setPlotly] = useState<PlotlyModule>();
  const theme = useTheme();
  const registry = use(PlotRegistry);
  const magnification = use(Magnification);
  const medium = useMemo(() => size && { ...size, theme, maxMarkers: SCREEN_MARKERS }, [size, theme]);
  const spec = useMemo(() => medium && drawing(medium), [medium, drawing]);

  useEffect(() => {
    // A failed download is thrown during rendering, where the card's error boundary reports it.
    loadPlotly().then(setPlotly, (error: Error) =>
      setPlotly(() => {
        throw error;
      }),
    );
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 80)
        setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) });
    });
    observer.observe(frame.current as HTMLElement);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const element = frame.current as HTMLElement;
    registry.set(element, drawing);
    return () => void registry.delete(element);
  }, [registry, drawing]);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !medium || !spec) return;
    const area = plotArea(medium, spec.layout.margin);
    const pixels = devicePixelRatio * magnification;
    context.canvas.width = Math.round(medium.width * pixels);
    context.canvas.height = Math.round(medium.height * pixels);
    context.scale(pixels, pixels);

    paintLayers(context, spec.layers?.(area) ?? []);
  }, [medium, spec, magnification]);

  const zoomed = useEffectEvent((event: PlotRelayoutEvent) => {
    const { xaxis, yaxis } = (axes.current as PlotlyHTMLElement).layout;
    if (Object.keys(event).some((key) => key.includes('range[')))
      onZoom?.([...(xaxis.range as number[]), ...(yaxis.range as number[])]);
  });
  const reset = useEffectEvent(() => onZoom?.(undefined));
  const drawn = useRef('');
  useLayoutEffect(() => {
    if (!plotly || !medium || !spec) return;
    const figure = { data: spec.data ?? [], layout: fullLayout(medium, spec.layout) };
    // Often only the layers have changed.
    const previous = drawn.current;
    drawn.current = JSON.stringify(figure);
    if (drawn.current === previous) return;
    const element = axes.current as PlotlyHTMLElement;
    const config = {
      displayModeBar: false,
      doubleClick: false,
      showTips: false,
      showAxisDragHandles: false,
    } as const;
    void plotly.react(element, structuredClone(figure.data), structuredClone(figure.layout), config);
    if (previous !== '') return;
    element.on('plotly_relayout', (event) => zoomed(event));
    element.on('plotly_doubleclick', () => reset());
  }, [plotly, medium, spec]);

  useEffect(() => {
    const element = axes.current as HTMLElement;
    return () => plotly?.purge(element);
  }, [plotly]);

  const placeOf = ({ clientX, clientY, currentTarget }: MouseEvent): Place | undefined => {
    if (!medium || !spec) return undefined;
    const { left, top } = currentTarget.getBoundingClientRect();
    const area = plotArea(medium, spec.layout.margin);
    const place: Place = [
      ((clientX - left) / magnification - area.left) / area.width,
      1 - ((clientY - top) / magnification - area.top) / area.height,
    ];
    return place.every((share) => share >= 0 && share < 1) ? place : undefined;
  };

  return (
    <div
      ref={frame}
      className={`plot plot-${shape}${onPick && !onZoom ? ' plot-clickable' : ''}`}
      // A chart keeps its height for the curves, however many lines its legend takes.
      style={{ '--above': `${spec?.layout.margin.t ?? 48}px` } as CSSProperties}
      role="img"
      aria-label={label}
      aria-busy={!plotly}
      onPointerMove={onHover && ((event) => onHover(placeOf(event)))}
      onPointerLeave={onHover && (() => onHover(undefined))}
      onClick={(event) => {
        const place = placeOf(event);
        if (place) onPick?.(place);
      }}
    >
      <canvas ref={canvas} style={size} />
      <div ref={axes} />
      {spec?.labels?.map((own, i) => (
        <PlotLabel key={i} {...own} />
      ))}
    </div>
  );
}
