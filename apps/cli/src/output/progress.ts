/** A progress bar on standard error, which is drawn only on a terminal. */
export interface Progress {
  /** Takes the bar off the screen. */
  end(): void;
}

const WIDTH = 24;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${(seconds / 3600).toFixed(1)} h` : `${Math.round(seconds / 86_400)} days`;
}

/** `share` gives the part of the work that is done, from 0 to 1. */
export function progressBar(share: () => number): Progress {
  if (!process.stderr.isTTY) return { end(): void {} };
  const [startShare, startTime] = [share(), performance.now()];
  const timer = setInterval(() => {
    const done = share();
    const seconds = (((performance.now() - startTime) / 1000) * (1 - done)) / (done - startShare);
    const bar = "█".repeat(Math.round(done * WIDTH)).padEnd(WIDTH, "░");
    const left = done > startShare ? `${duration(seconds)} left` : "starting";
    process.stderr.write(`\r${bar} ${String(Math.floor(done * 100)).padStart(3)}%  ${left}\x1b[K`);
  }, 200);
  return {
    end(): void {
      clearInterval(timer);
      process.stderr.write("\r\x1b[K");
    },
  };
}
