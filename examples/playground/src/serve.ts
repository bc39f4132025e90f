// A worker's side of helper.ts.

export type Outcome<Result> = { result: Result; failure?: never } | { result?: never; failure: string };

export function serve(work: (question: never) => unknown): void {
  addEventListener("message", (event) => {
    Promise.resolve(event.data as never)
      .then(work)
      .then(
        (result) => postMessage({ result }),
        (error: unknown) => postMessage({ failure: error instanceof Error ? error.message : "it ran out of memory" }),
      );
  });
}
