/** For what is costly to build and depends on a few names alone, such as a locale's. */
export function memoize<Names extends (string | undefined)[], Result>(
  build: (...names: Names) => Result,
): (...names: Names) => Result {
  const results = new Map<string, Result>();
  return (...names) => {
    const key = names.join();
    if (!results.has(key)) results.set(key, build(...names));
    return results.get(key)!;
  };
}
