import { useEffect, useState } from "preact/hooks";

const PAUSE_MILLISECONDS = 220;

/** A value as it was when it last stopped changing, so that half-typed input starts no job. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
