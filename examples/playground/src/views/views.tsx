import { useState } from "preact/hooks";
import { Choice } from "../controls";
import { Pane } from "../pane";
import { Automaton } from "./automaton";
import { Conflicts } from "./conflicts";
import { Diagrams } from "./diagrams";
import { Header } from "./header";
import { Items } from "./items";
import { Merges } from "./merges";
import { Parse, type ParseProps } from "./parse";
import { Sets } from "./sets";
import { Table } from "./table";

const titles = {
  sets: "FIRST, FOLLOW",
  items: "Item sets",
  automaton: "Automaton",
  table: "Table",
  parse: "Parse",
  conflicts: "Conflicts",
  merges: "Merges",
  diagrams: "Diagrams",
  header: "C++",
};

const views = {
  sets: Sets,
  items: Items,
  automaton: Automaton,
  table: Table,
  parse: Parse,
  conflicts: Conflicts,
  merges: Merges,
  diagrams: Diagrams,
  header: Header,
};

/** One of the views, and the means to choose another. */
export function Views({ label, first, ...props }: ParseProps & { label: string; first: keyof typeof titles }) {
  const [chosen, choose] = useState(first);
  const View = views[chosen];
  return (
    <div class="views">
      <Choice label={label} titles={titles} chosen={chosen} choose={choose} />
      <Pane key={chosen} label={titles[chosen]} picked={props.picked}>
        <View {...props} />
      </Pane>
    </div>
  );
}
