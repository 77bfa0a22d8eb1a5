/** How `console.log` shows the libraries' larger objects. */

/** The key under which Node, Deno and Bun look for an object's own way to be shown. */
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

function ownText(this: object): string {
  return this.toString();
}

/** Makes `console.log` print an object's `toString()`. Pass an object before it is frozen, or a class's prototype. */
export function loggedAsText<T extends object>(value: T): T {
  return Object.defineProperty(value, INSPECT, { value: ownText });
}

/** Freezes an object, which then prints as this text. Its `toString` is not among its keys. */
export function printable<T extends object>(value: T, text: () => string): T {
  Object.defineProperty(value, "toString", { value: text });
  return Object.freeze(loggedAsText(value));
}
