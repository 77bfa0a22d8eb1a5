import { useEffect, useState } from "preact/hooks";
import { readSettings, type Settings, type SettingsProps, writeSettings } from "../model/settings.js";

/** Browsers limit how often a page may rewrite its address, and a slider would pass that limit. */
const ADDRESS_MILLISECONDS = 150;

export function addressOf(settings: Settings): string {
  const url = new URL(location.href);
  url.hash = writeSettings(settings);
  return url.href;
}

/** The settings, kept in step with the address in both directions. */
export function useSettings(): SettingsProps {
  const [settings, setSettings] = useState(() => readSettings(location.hash));
  useEffect(() => {
    const follow = (event: HashChangeEvent): void => setSettings(readSettings(new URL(event.newURL).hash));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useEffect(() => {
    const timer = setTimeout(() => history.replaceState(null, "", addressOf(settings)), ADDRESS_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [settings]);
  return { settings, update: (changes) => setSettings((before) => ({ ...before, ...changes })) };
}
