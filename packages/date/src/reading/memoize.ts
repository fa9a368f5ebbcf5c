/** For what is costly to build and depends on a locale or a calendar alone. */
export function memoize<Result>(build: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return key => {
    if (!results.has(key)) results.set(key, build(key));
    return results.get(key)!;
  };
}
