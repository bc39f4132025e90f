import { CopyButton } from "../controls";
import { useAnswer } from "../helper";
import type { ViewProps } from "../picking";

export function Header({ built }: ViewProps) {
  const found = useAnswer("header", built);
  if (typeof found === "string") return <p class="hint">{found}</p>;
  return (
    <>
      <CopyButton title="Copy as a ctlr header" text={() => found.answer} />
      <pre>{found.answer}</pre>
    </>
  );
}
