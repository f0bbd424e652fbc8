// Controls that are bound to one setting in the link. They show what was typed, valid or not.
import type { ReactNode } from 'react';
import * as v from 'valibot';
import { DEFAULT_SETTINGS, flagName, type SettingKey } from '../../src/settings.ts';
import { onOrOff } from '../../src/validation.ts';
import { endTyping, setLink, typeInLink, useLink, type Changes } from '../link/link.ts';
import { toPlainText } from '../text/markup.ts';
import { Checkbox, type Options } from '../ui/controls.tsx';
import { Field, VERBATIM } from '../ui/Field.tsx';
import { Rich } from '../ui/Rich.tsx';

interface Props {
  setting: SettingKey;
  label: string;
  help?: string;
  /** What else has to change with it. */
  alongside?(value: string): Changes;
}

function useSetting({ setting, alongside }: Props): {
  text: string;
  fault?: string;
  warning?: string;
  set(value: string | undefined, isContinuous?: boolean): void;
  type(value: string | undefined): void;
} {
  const key = flagName(setting);
  const text = useLink(({ params }) => params[key]) ?? String(DEFAULT_SETTINGS[setting] ?? '');
  const fault = useLink(({ settingFaults }) => settingFaults[key]);
  const warning = useLink(({ settingWarnings }) => settingWarnings[key]);
  const changes = (value: string | undefined): Changes => ({ [key]: value, ...alongside?.(value ?? '') });
  return {
    text,
    fault,
    warning,
    set: (value, isContinuous) => setLink(changes(value), isContinuous),
    type: (value) => typeInLink(changes(value)),
  };
}

/** A slider over `stops`, and a box for any value. */
export function SliderSetting({ stops, ...props }: Props & { stops: number[] }): ReactNode {
  const { text, fault, warning, set, type } = useSetting(props);
  const valid = useLink(({ settings }) => Number(settings[props.setting]));
  const index = Math.max(
    0,
    stops.findLastIndex((stop) => stop <= (Number(text) || valid)),
  );
  return (
    <Field {...props} fault={fault} warning={warning} isInline>
      {(attributes) => (
        <>
          <input
            {...attributes}
            type="text"
            inputMode="numeric"
            className="number-input"
            value={text}
            onChange={({ target }) => type(target.value)}
            onBlur={endTyping}
          />
          <input
            type="range"
            aria-label={toPlainText(props.label)}
            aria-valuetext={String(stops[index])}
            min={stops[0]}
            max={stops[0] + stops.length - 1}
            value={stops[0] + index}
            onChange={({ target }) => set(String(stops[target.valueAsNumber - stops[0]]), true)}
          />
        </>
      )}
    </Field>
  );
}

/** With a `placeholder`, an empty box means the default. */
export function TextSetting({
  placeholder,
  children,
  ...props
}: Props & { placeholder?: string; children?: ReactNode }): ReactNode {
  const { text, fault, warning, type } = useSetting(props);
  return (
    <Field {...props} fault={fault} warning={warning}>
      {(attributes) => (
        <div className="text-setting">
          {/* A text area, because a column pasted from a spreadsheet has to keep its line ends. */}
          <textarea
            {...attributes}
            {...VERBATIM}
            rows={1}
            placeholder={placeholder}
            value={text}
            onChange={({ target }) => type(placeholder && target.value === '' ? undefined : target.value)}
            onBlur={endTyping}
          />
          {children}
        </div>
      )}
    </Field>
  );
}

export function SelectSetting({ options, ...props }: Props & { options: Options<string> }): ReactNode {
  const { text, fault, warning, set } = useSetting(props);
  const all = options.some(([value]) => value === text) ? options : [...options, [text, text]];
  return (
    <Field {...props} fault={fault} warning={warning}>
      {(attributes) => (
        <select {...attributes} value={text} onChange={({ target }) => set(target.value)}>
          {all.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function SwitchSetting(props: Props): ReactNode {
  const { text, fault, set } = useSetting(props);
  return (
    <div className="field">
      <Checkbox
        label={props.label}
        checked={v.safeParse(onOrOff, text).output === true}
        onChange={(on) => set(on ? '1' : undefined)}
      />
      <p className={fault ? 'fault' : 'help'}>{fault ?? <Rich>{props.help ?? ''}</Rich>}</p>
    </div>
  );
}
