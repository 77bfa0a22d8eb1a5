import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

const NOTICE_MILLISECONDS = 2000;

export function CopyButton({ label, text }: { label: string; text: () => string }): JSX.Element {
  const [notice, setNotice] = useState<string>();
  useEffect(() => {
    if (notice === undefined) return;
    const timer = setTimeout(() => setNotice(undefined), NOTICE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      setNotice("Copied");
    } catch {
      setNotice("No access to the clipboard");
    }
  };
  return (
    <button type="button" onClick={copy} aria-live="polite">
      {notice ?? label}
    </button>
  );
}

export function Snippet({ title, label, text }: { title: string; label: string; text: string }): JSX.Element {
  return (
    <figure class="snippet" aria-label={title}>
      <figcaption>
        {title} <CopyButton label={label} text={() => text} />
      </figcaption>
      <pre>{text}</pre>
    </figure>
  );
}
