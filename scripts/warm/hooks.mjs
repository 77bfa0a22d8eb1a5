/** Hands the bundle kept-pool.mjs in place of its chunk with Piscina. That module gets the chunk's address as its query. */
const KEPT_POOL = new URL("kept-pool.mjs", import.meta.url).href;

export async function resolve(specifier, context, nextResolve) {
  const resolved = await nextResolve(specifier, context);
  if (!specifier.startsWith("./esm-wrapper-")) return resolved;
  return { url: `${KEPT_POOL}?${encodeURIComponent(resolved.url)}` };
}
