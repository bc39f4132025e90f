// All long work is done by workers, which can be stopped. So the page never waits for any.

import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Answers, Built, Method, Question, Reply } from "./model";
import type { Outcome } from "./serve";

const secondsAllowed = 20;
// In milliseconds: how long a question that is out of date may hold up the next.
const patience = 400;

interface Job<Result> {
  question: unknown;
  done: (outcome: Outcome<Result>) => void;
}

const busy = new Set<unknown>();

// A helper's answer may well set another to work, which has happened by the next task.
function noteBusy(helper: unknown, isBusy: boolean) {
  const show = () => document.body.setAttribute("aria-busy", String(busy.size > 0));
  if (isBusy) {
    busy.add(helper);
    show();
  } else {
    busy.delete(helper);
    setTimeout(show);
  }
}

/** It works on one question at a time, and of those that wait it keeps only the latest. */
class Helper<Result> {
  private worker?: Worker;
  private running?: Job<Result>;
  private waiting?: Job<Result>;
  private timers: number[] = [];

  constructor(private script: string) {}

  ask(job: Job<Result>) {
    this.waiting = job;
    if (this.running) this.after(patience, () => this.restart());
    else this.goOn();
  }

  stop() {
    this.waiting = undefined;
    this.restart();
  }

  private after(milliseconds: number, act: () => void) {
    this.timers.push(window.setTimeout(act, milliseconds));
  }

  private restart() {
    this.worker?.terminate();
    this.worker = undefined;
    this.goOn();
  }

  private finish(outcome: Outcome<Result>) {
    this.running?.done(outcome);
    if (outcome.failure === undefined) this.goOn();
    else this.restart();
  }

  private goOn() {
    for (const timer of this.timers.splice(0)) clearTimeout(timer);
    this.running = this.waiting;
    this.waiting = undefined;
    noteBusy(this, this.running !== undefined);
    if (!this.running) return;
    this.worker ??= new Worker(this.script, { type: "module" });
    this.worker.onmessage = (event: MessageEvent<Outcome<Result>>) => this.finish(event.data);
    this.worker.onerror = () => this.finish({ failure: "a part of the page could not be loaded" });
    this.worker.postMessage(this.running.question);
    this.after(secondsAllowed * 1000, () => this.finish({ failure: `it takes over ${secondsAllowed} seconds` }));
  }
}

/** The latest outcome, which may be of an earlier subject. So it comes with its own. */
export function useHelper<Subject, Result>(
  script: string,
  subject: Subject,
  questionOf: (subject: Subject) => unknown,
): (Outcome<Result> & { subject: Subject }) | undefined {
  const helper = useMemo(() => new Helper<Result>(script), [script]);
  const [latest, setLatest] = useState<Outcome<Result> & { subject: Subject }>();
  useEffect(() => () => helper.stop(), [helper]);
  useLayoutEffect(() => {
    helper.ask({ question: questionOf(subject), done: (outcome) => setLatest({ ...outcome, subject }) });
  }, [helper, subject]);
  return latest;
}

export function useEngine<Topic extends keyof Answers, Subject extends Question<Topic>>(
  subject: Subject & { topic: Topic },
) {
  return useHelper<Subject, Reply<Answers[Topic]>>(
    "engine_worker.js",
    subject,
    ({ topic, grammar, method, tokens }) => ({
      topic,
      grammar,
      method,
      tokens,
    }),
  );
}

/** A further answer about a grammar, with the construction that it goes with; or else what to say instead. */
export function useAnswer<Topic extends keyof Answers>(
  topic: Topic,
  built: Built,
  { method = built.method, tokens }: { method?: Method; tokens?: string } = {},
): { built: Built; answer: Answers[Topic] } | string {
  const subject = useMemo(
    () => ({ topic, grammar: built.grammar, method, tokens, built }),
    [topic, built, method, tokens],
  );
  const latest = useEngine(subject);
  if (!latest) return "Working…";
  if (!latest.result) return givenUp(latest.failure);
  const { answer, notes } = latest.result;
  if (answer === undefined) return notes.find(({ kind }) => kind === "error")?.words ?? "";
  return { built: latest.subject.built, answer };
}

export function givenUp(reason: string): string {
  return `The playground gave up, as ${reason}. The workbench takes larger grammars.`;
}
