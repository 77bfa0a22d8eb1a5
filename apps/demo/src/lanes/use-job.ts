import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { InputOf, JobName, ReportOf } from "../jobs/worker.js";
import type { Problem } from "../model/problem.js";
import type { Lane } from "./lane.js";

export type JobStatus = "idle" | "running" | "done" | "cancelled";

export interface JobControl {
  readonly status: JobStatus;
  readonly problem?: Problem;
  cancel(): void;
  restart(): void;
}

export interface Job<Report> extends JobControl {
  /** The latest report, which stays until a later run gives one. */
  readonly report?: Report;
  /** Whether that report answers the present input. */
  readonly fresh: boolean;
}

interface Progress<Report> {
  readonly report?: Report;
  /** The runs that the report and the ending belong to. */
  readonly reported?: object;
  readonly ended?: object;
  readonly status?: JobStatus;
  readonly problem?: Problem;
}

/** Runs a job whenever its input, which must be memoised, changes. No input is no job. */
export function useJob<Name extends JobName>(
  lane: Lane,
  name: Name,
  input: InputOf<Name> | undefined,
): Job<ReportOf<Name>> {
  const [progress, setProgress] = useState<Progress<ReportOf<Name>>>({});
  const [turn, setTurn] = useState(0);
  const run = useMemo(() => ({ input, turn }), [input, turn]);
  const stop = useRef<() => void>();
  const end = (status: JobStatus, problem?: Problem): void =>
    setProgress((before) => ({ ...before, ended: run, status, problem }));

  useLayoutEffect(() => {
    if (run.input === undefined) return;
    stop.current = lane.run(name, run.input, (step) => {
      if (step.done) end("done", step.problem);
      else setProgress((before) => ({ ...before, report: step.report as ReportOf<Name>, reported: run }));
    });
    return stop.current;
  }, [run]);

  const ended = progress.ended === run;
  return {
    report: progress.report,
    fresh: progress.reported === run,
    status: input === undefined ? "idle" : (ended && progress.status) || "running",
    problem: ended ? progress.problem : undefined,
    cancel(): void {
      stop.current?.();
      end("cancelled");
    },
    restart: (): void => setTurn(turn + 1),
  };
}
