import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Text } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Note, Place } from "./model";

// No more are listed, though the editor marks them all.
const mostListed = 8;

const marking = new Compartment();
const markedLine = Decoration.line({ class: "marked" });

function offsetOf(text: Text, { line, column }: Place): number {
  const { from, to } = text.line(Math.min(line, text.lines));
  return Math.min(from + column - 1, to);
}

interface Props {
  text: string;
  edit: (text: string) => void;
  faults: Note[];
  marked?: Place;
}

/** The grammar, with its faults at their places and in a list. */
export function Editor({ text, edit, faults, marked }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const [view] = useState(
    () =>
      new EditorView({
        doc: text,
        extensions: [
          lineNumbers(),
          lintGutter(),
          history(),
          keymap.of([...defaultKeymap, ...historyKeymap]),
          marking.of([]),
          EditorView.contentAttributes.of({ "aria-label": "Grammar" }),
          EditorView.updateListener.of(({ docChanged, state }) => {
            if (docChanged) edit(state.doc.toString());
          }),
        ],
      }),
  );
  useLayoutEffect(() => parent.current?.append(view.dom), [view]);

  useLayoutEffect(() => {
    const { doc } = view.state;
    if (doc.toString() !== text) view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [view, text]);

  useLayoutEffect(() => {
    const { doc } = view.state;
    const diagnostics = faults.map(({ kind, from, to, words }) => ({
      from: offsetOf(doc, from),
      to: Math.max(offsetOf(doc, from), offsetOf(doc, to)),
      severity: kind === "error" ? ("error" as const) : ("warning" as const),
      message: words,
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [view, faults]);

  useLayoutEffect(() => {
    const lines = marked ? [markedLine.range(offsetOf(view.state.doc, { ...marked, column: 1 }))] : [];
    view.dispatch({ effects: marking.reconfigure(EditorView.decorations.of(Decoration.set(lines))) });
  }, [view, marked]);

  const goTo = (place: Place) => {
    view.dispatch({ selection: { anchor: offsetOf(view.state.doc, place) }, scrollIntoView: true });
    view.focus();
  };
  return (
    <>
      <div class="editor" ref={parent} />
      <ul class="faults" aria-label="Faults" aria-live="polite">
        {faults.slice(0, mostListed).map(({ kind, from, words }, i) => (
          <li key={i} class={kind}>
            <button class="word" onClick={() => goTo(from)}>
              Line {from.line}: {words}
            </button>
          </li>
        ))}
        {faults.length > mostListed && <li>and {faults.length - mostListed} more</li>}
      </ul>
    </>
  );
}
