import { useEffect, useState } from "preact/hooks";
import { Failure } from "./engine.ts";

export interface Query<T> {
  /** The last answer. It stays while a newer one is awaited, so that nothing flickers. */
  value?: T;
  failure?: Failure;
  isFresh: boolean;
}

/** Asks again whenever `inputs` change. A stale answer never replaces a newer one. */
export function useQuery<T>(ask: (signal: AbortSignal) => Promise<T> | undefined, inputs: unknown[]): Query<T> {
  const [answer, setAnswer] = useState<{ value?: T; failure?: Failure; inputs: unknown[] }>({ inputs: [] });
  useEffect(() => {
    const request = new AbortController();
    Promise.resolve(ask(request.signal)).then(
      (value) => request.signal.aborted || setAnswer({ value, inputs }),
      (error: unknown) => request.signal.aborted || setAnswer({ failure: Failure.from(error), inputs }),
    );
    return () => request.abort();
  }, inputs);
  const isFresh = answer.inputs.length === inputs.length && inputs.every((input, i) => input === answer.inputs[i]);
  return { value: answer.value, failure: answer.failure, isFresh };
}

/** Asks again and again until `isLast`, showing each answer as it comes. */
export function useProgress<T>(
  ask: (signal: AbortSignal) => Promise<T>,
  isLast: (value: T) => boolean,
  source: unknown,
): Query<T> {
  const [round, setRound] = useState(0);
  const query = useQuery(async (signal) => ({ source, answer: await ask(signal) }), [source, round]);
  const { value, failure, isFresh } = query;
  useEffect(() => {
    if (isFresh && value && !isLast(value.answer)) setRound(round + 1);
  }, [value]);
  return { value: value?.answer, failure, isFresh: value?.source === source };
}
