import { Paged, RuleButton } from "../controls";
import { markedRules, type ViewProps } from "../picking";

/** The counts, the classes of the grammar, and its rules with their numbers. */
export function Overview(view: ViewProps) {
  const { built, picked, pick } = view;
  return (
    <>
      <p class="summary">{built.summary}</p>
      <ul class="classes">
        {built.classes.map(({ name, obstacle }) => (
          <li key={name}>
            {obstacle === "" ? (
              <b class="member">It is {name}.</b>
            ) : (
              `It is not ${name}: ${obstacle.replaceAll(" -> ", " → ")}.`
            )}
          </li>
        ))}
      </ul>
      <label class="jump">
        Pick state{" "}
        <input
          type="number"
          min={0}
          max={built.states.length - 1}
          value={picked.state ?? ""}
          onInput={({ currentTarget: { valueAsNumber: state } }) => state in built.states && pick({ state })}
        />
      </label>
      <h2>Rules</h2>
      <Paged things="rules" count={built.rules.length} wanted={markedRules(built, picked)[0]}>
        {(rules) => (
          <ol class="rules" start={rules[0]}>
            {rules.map((rule) => (
              <li key={rule}>
                <RuleButton {...view} rule={rule} />
              </li>
            ))}
          </ol>
        )}
      </Paged>
    </>
  );
}
