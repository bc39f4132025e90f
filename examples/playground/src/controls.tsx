import type { ComponentChildren } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import type { ViewProps } from "./picking";
import { markedRules, markIf } from "./picking";
import { ruleText } from "./spelling";

/** Radio buttons, which the arrow keys already work on. */
export function Choice<Key extends string>(props: {
  label: string;
  titles: Record<Key, string>;
  chosen: Key;
  choose: (key: Key) => void;
}) {
  const name = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={props.label}>
      {(Object.keys(props.titles) as Key[]).map((key) => (
        <label key={key}>
          <input type="radio" name={name} checked={key === props.chosen} onChange={() => props.choose(key)} />
          <span>{props.titles[key]}</span>
        </label>
      ))}
    </div>
  );
}

export function CopyButton({ title, text }: { title: string; text: () => string }) {
  const [outcome, setOutcome] = useState("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome("Copied.");
    } catch {
      setOutcome("The browser did not allow that.");
    }
  };
  return (
    <span class="copy">
      <button onClick={() => void copy()} onBlur={() => setOutcome("")}>
        {title}
      </button>
      <span role="status">{outcome}</span>
    </span>
  );
}

const pageSize = 40;

/** Shows some of many things at a time, and turns to the one that is wanted. */
export function Paged(props: {
  things: string;
  count: number;
  wanted?: number;
  children: (indices: number[]) => ComponentChildren;
}) {
  const { things, count, wanted } = props;
  const [turned, setTurned] = useState<{ from?: number; page: number }>({ page: 0 });
  const isWanted = wanted !== undefined && wanted >= 0;
  const lastPage = Math.max(0, Math.ceil(count / pageSize) - 1);
  const page = Math.min(isWanted && wanted !== turned.from ? Math.floor(wanted / pageSize) : turned.page, lastPage);
  const turnTo = (other: number) => setTurned({ from: wanted, page: other });
  useEffect(() => turnTo(page), [wanted]);

  const indices = Array.from({ length: Math.min(pageSize, count - page * pageSize) }, (_, i) => page * pageSize + i);
  return (
    <>
      {lastPage > 0 && (
        <label class="pages">
          {count} {things}, on page{" "}
          <select value={page} onChange={(event) => turnTo(Number(event.currentTarget.value))}>
            {Array.from({ length: lastPage + 1 }, (_, each) => (
              <option key={each} value={each}>
                {each + 1}
              </option>
            ))}
          </select>{" "}
          of {lastPage + 1}
        </label>
      )}
      {props.children(indices)}
    </>
  );
}

export function StateButton({ picked, pick, state, children }: ViewProps & { state: number; children?: string }) {
  return (
    <button class={`word ${markIf(state === picked.state)}`} onClick={() => pick({ state })}>
      {children ?? state}
    </button>
  );
}

export function RuleButton({ built, picked, pick, rule }: ViewProps & { rule: number }) {
  return (
    <button class={`word ${markIf(markedRules(built, picked).includes(rule))}`} onClick={() => pick({ rule })}>
      {ruleText(built, rule)}
    </button>
  );
}

export function CellButton(props: ViewProps & { state: number; symbol: number; children: ComponentChildren }) {
  const { picked, pick, state, symbol } = props;
  const isPicked = state === picked.state && symbol === picked.symbol;
  return (
    <button class={`word ${markIf(isPicked)}`} onClick={() => pick({ state, symbol })}>
      {props.children}
    </button>
  );
}

export function Heading({ columns }: { columns: string[] }) {
  return (
    <thead>
      <tr>
        {columns.map((column) => (
          <th key={column}>{column}</th>
        ))}
      </tr>
    </thead>
  );
}
