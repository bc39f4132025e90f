import { useState } from "preact/hooks";
import { CellButton } from "../controls";
import { useAnswer } from "../helper";
import { at, type Trace } from "../model";
import { markIf, viewOf, type ViewProps } from "../picking";
import { nameOf, namesOf, ruleText } from "../spelling";
import { Forest } from "./forest";

export interface ParseProps extends ViewProps {
  input: string;
  setInput: (input: string) => void;
}

const bottom = 0;
const mostShownTokens = 40;

/** The nodes on the stack before a step, without its bottom, and the cell that decides the step. */
function situationAt(trace: Trace, index: number) {
  const step = at(trace.steps, index);
  const stack = [];
  for (let id = step.top; id !== bottom; id = at(trace.nodes, id).below) stack.unshift(id);
  return { step, stack, state: at(trace.nodes, step.top).state, symbol: at(trace.input, step.position) };
}

function Situation({ trace, index, ...view }: ViewProps & { trace: Trace; index: number }) {
  const { built, picked, pick } = view;
  const { step, stack, state, symbol } = situationAt(trace, index);
  const rule = step.rule === null ? undefined : at(built.rules, step.rule);
  const handle = stack.slice(stack.length - (rule?.body.length ?? 0));
  const uncovered = at(trace.nodes, stack[stack.length - handle.length - 1] ?? bottom).state;
  const cell = (table: string, row: number, column: number) => (
    <CellButton {...view} state={row} symbol={column}>
      {table}[{row}, {nameOf(built, column)}] = {at(built.states, row).cells[column] ?? "error"}
    </CellButton>
  );
  const hasFailed = index === trace.steps.length - 1 && trace.failure !== "";
  return (
    <div class="situation">
      <dl>
        <dt>Stack</dt>
        <dd class="stack">
          {[bottom, ...stack].map((id) => {
            const node = at(trace.nodes, id);
            return (
              <button
                key={id}
                class={`${handle.includes(id) ? "handle" : ""}`}
                onClick={() => pick({ state: node.state })}
              >
                <span>{node.symbol === null ? " " : nameOf(built, node.symbol)}</span>
                <span class={markIf(node.state === picked.state)}>{node.state}</span>
              </button>
            );
          })}
        </dd>
        <dt>Input</dt>
        <dd>{namesOf(built, trace.input.slice(step.position), mostShownTokens)}</dd>
        <dt>Cell</dt>
        <dd>{cell("ACTION", state, symbol)}</dd>
        <dt>Move</dt>
        <dd class={`move ${hasFailed ? "error" : ""}`} aria-live="polite">
          {step.rule === null ? step.action : `reduce ${step.rule}: ${ruleText(built, step.rule)}`}
          {hasFailed && `: ${trace.failure}`}
        </dd>
        {rule && (
          <>
            <dt>Handle</dt>
            <dd>
              <span class="handle">{namesOf(built, rule.body) || "ε"}</span>
            </dd>
            <dt>Then</dt>
            <dd>{cell("GOTO", uncovered, rule.head)}</dd>
          </>
        )}
      </dl>
      <Forest built={built} nodes={trace.nodes} roots={stack} stressed={handle} label="The tree so far" />
    </div>
  );
}

function Stepper({ trace, ...view }: ViewProps & { trace: Trace }) {
  const [wanted, setWanted] = useState(0);
  const last = trace.steps.length - 1;
  const index = Math.min(wanted, last);
  const goTo = (other: number) => {
    if (other < 0 || other > last) return;
    setWanted(other);
    const { state, symbol } = situationAt(trace, other);
    view.pick({ state, symbol });
  };
  return (
    <>
      <div class="stepper">
        <button aria-disabled={index === 0} onClick={() => goTo(index - 1)}>
          Back
        </button>
        <button aria-disabled={index === last} onClick={() => goTo(index + 1)}>
          Forward
        </button>
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={index}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
        />
        <span>
          Step {index + 1} of {last + 1}
        </span>
      </div>
      <Situation {...view} trace={trace} index={index} />
    </>
  );
}

export function Parse({ input, setInput, ...view }: ParseProps) {
  const found = useAnswer("trace", view.built, { tokens: input });
  return (
    <>
      <label class="tokens">
        Tokens, with spaces between them
        <input
          value={input}
          spellcheck={false}
          autocapitalize="off"
          onInput={(event) => setInput(event.currentTarget.value)}
        />
      </label>
      {typeof found === "string" ? (
        <p class="hint" role="status">
          {found}
        </p>
      ) : (
        <Stepper {...viewOf(found.built, view)} trace={found.answer} />
      )}
    </>
  );
}
