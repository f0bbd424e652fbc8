// Controls that are bound to one of the link's choices.
import type { ReactNode } from 'react';
import { setLink, useChoice, useHref, type Changes } from '../link/link.ts';
import { useNets } from '../results/chosen-nets.ts';
import type { CloudChoice } from '../results/imported-clouds.ts';
import { Select, type Options } from '../ui/controls.tsx';
import { NumberInput } from '../ui/NumberInput.tsx';

interface NumberProps {
  name: 'seed' | 'replications' | 'point' | 'from' | 'x';
  label: string;
  /** The one in use, if that may not be the link's. */
  value?: number;
  min: number;
  max?: number;
}

export function NumberChoice({ name, value, ...props }: NumberProps): ReactNode {
  const linked = useChoice(name);
  return (
    <NumberInput {...props} value={value ?? linked} onChange={(next) => setLink({ [name]: next }, true)} />
  );
}

interface NetSelectProps {
  label: string;
  isLabelHidden?: boolean;
  /** For a figure that needs no matrices. */
  clouds?: CloudChoice[];
}

/** Which of the nets on show a figure is about. */
export function NetSelect({ clouds = [], ...props }: NetSelectProps): ReactNode {
  const choices = [...useNets().shown, ...clouds];
  const focus = useChoice('net');
  const { id: value } = choices.find(({ id }) => id === focus) ?? choices[0];
  const options = choices.map(({ id, label }) => [id, label] as const);
  return <Select {...props} value={value} options={options} onChange={(net) => setLink({ net })} />;
}

interface TabsProps {
  name: 'view' | 'picture' | 'table';
  label: string;
  className?: string;
  options: Options<string>;
  /** What else some of the tabs change. */
  also?: Record<string, Changes>;
}

export function Tabs({ name, label, className, options, also }: TabsProps): ReactNode {
  const current = useChoice(name);
  const href = useHref();
  return (
    <nav className={className} aria-label={label}>
      {options.map(([value, text]) => (
        <a
          key={value}
          href={href({ [name]: value, ...also?.[value] })}
          aria-current={value === current ? 'page' : undefined}
        >
          {text}
        </a>
      ))}
    </nav>
  );
}
