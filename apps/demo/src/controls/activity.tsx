import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { JobControl } from "../lanes/use-job.js";

interface Props {
  readonly job: JobControl;
  readonly label: string;
  /** From 0 to 1, where that is known. */
  readonly progress?: number;
  /** Further buttons. */
  readonly children?: ComponentChildren;
}

const TICK_MILLISECONDS = 250;

function Running({ job, label, progress, children }: Props): JSX.Element | null {
  const [elapsed, setElapsed] = useState(0);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => setElapsed(performance.now() - start), TICK_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  return elapsed === 0 ? null : (
    <div class="activity">
      <span role="status">{label}</span>
      {progress === undefined ? <progress aria-label={label} /> : <progress aria-label={label} value={progress} />}
      <span>{Math.floor(elapsed / 1000)} s</span>
      {children}
      <button type="button" onClick={job.cancel}>
        Stop
      </button>
    </div>
  );
}

/** Progress and a way to stop, for a job that takes long enough to notice. */
export function Activity(props: Props): JSX.Element | null {
  const { status, restart } = props.job;
  if (status === "running") return <Running {...props} />;
  return status !== "cancelled" ? null : (
    <div class="activity">
      <span role="status">Stopped.</span>
      <button type="button" onClick={restart}>
        Start again
      </button>
    </div>
  );
}
