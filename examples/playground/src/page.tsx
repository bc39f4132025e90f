import { render } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { cases } from "./cases";
import { Choice, CopyButton } from "./controls";
import { Editor } from "./editor";
import { givenUp, useEngine } from "./helper";
import { linkTo, workInLink, type Work } from "./link";
import { methods, type Built, type Note } from "./model";
import { Pane } from "./pane";
import { markedRules, type Picked, type ViewProps } from "./picking";
import { nameOf, ruleText } from "./spelling";
import { Views } from "./views/views";
import { Overview } from "./views/overview";

// In milliseconds. Browsers limit how often the address may change.
const linkDelay = 500;
const mostMarkedConflicts = 200;

/** The address follows the work, so that reloading loses nothing. */
function useWork(): [Work, (change: Partial<Work>) => void] {
  const [work, setWork] = useState(workInLink);
  useEffect(() => addEventListener("hashchange", () => setWork(workInLink())), []);
  useEffect(() => {
    const timer = setTimeout(() => history.replaceState(null, "", linkTo(work)), linkDelay);
    return () => clearTimeout(timer);
  }, [work]);
  return [work, (change) => setWork((earlier) => ({ ...earlier, ...change }))];
}

function conflictNotes(built: Built, ruleNotes: Note[]): Note[] {
  return built.conflicts.slice(0, mostMarkedConflicts).flatMap(({ state, token, rule }) => {
    const place = ruleNotes[rule - 1];
    const words = `${ruleText(built, rule)} is in a conflict on ${nameOf(built, token)}, in state ${state}`;
    return place ? [{ ...place, kind: "warning" as const, words }] : [];
  });
}

/** While the text has an error, the views keep the last construction. */
function useConstruction({ grammar, method }: Work) {
  const question = useMemo(() => ({ topic: "construction" as const, grammar, method }), [grammar, method]);
  const latest = useEngine(question);
  const lastBuilt = useRef<Built | undefined>(undefined);
  return useMemo(() => {
    const { answer, notes = [] } = latest?.result ?? {};
    const ruleNotes = notes.filter(({ kind }) => kind === "rule");
    const faults = [...notes.filter(({ kind }) => kind === "error"), ...notes.filter(({ kind }) => kind === "warning")];
    if (latest && answer) {
      lastBuilt.current = { ...answer, ...latest.subject };
      faults.push(...conflictNotes(lastBuilt.current, ruleNotes));
    }
    return { built: lastBuilt.current, isStale: !answer, faults, ruleNotes, failure: latest?.failure };
  }, [latest]);
}

function Page() {
  const [work, change] = useWork();
  const { built, isStale, faults, ruleNotes, failure } = useConstruction(work);
  // Numbers mean other things in another construction.
  const [lastPick, setLastPick] = useState<{ of?: Built; picked: Picked }>({ picked: {} });
  const nothing = useMemo(() => ({}), []);
  const picked = lastPick.of === built ? lastPick.picked : nothing;
  const view: ViewProps | undefined = built && {
    built,
    picked,
    pick: (other) => setLastPick({ of: built, picked: other }),
  };

  const [markedRule] = built && !isStale ? markedRules(built, picked) : [];
  const chosenCase = cases.findIndex(({ grammar }) => grammar === work.grammar);
  return (
    <>
      <header>
        <h1>ctlr playground</h1>
        <select
          aria-label="Classic grammar"
          value={chosenCase}
          onChange={(event) => change(cases[Number(event.currentTarget.value)] ?? {})}
        >
          {chosenCase < 0 && <option value={-1}>Your own grammar</option>}
          {cases.map(({ title }, i) => (
            <option key={title} value={i}>
              {title}
            </option>
          ))}
        </select>
        <Choice label="Method" titles={methods} chosen={work.method} choose={(method) => change({ method })} />
        <CopyButton title="Copy a link" text={() => linkTo(work)} />
      </header>
      <main class={isStale ? "stale" : ""}>
        <div class="source">
          <h2>The grammar, as for yacc or Bison</h2>
          <Editor
            text={work.grammar}
            edit={(grammar) => change({ grammar })}
            faults={faults}
            marked={markedRule === undefined ? undefined : ruleNotes[markedRule - 1]?.from}
          />
          {failure !== undefined && (
            <p class="error" role="alert">
              {givenUp(failure)}
            </p>
          )}
          {view && isStale && <p class="hint">The views show the last grammar that could be built.</p>}
          {view && (
            <Pane label="Overview" picked={picked}>
              <Overview {...view} />
            </Pane>
          )}
        </div>
        {view &&
          (["automaton", "parse"] as const).map((first, i) => (
            <Views
              key={first}
              {...view}
              label={i === 0 ? "Upper view" : "Lower view"}
              first={first}
              input={work.input}
              setInput={(input) => change({ input })}
            />
          ))}
      </main>
    </>
  );
}

render(<Page />, document.body);
