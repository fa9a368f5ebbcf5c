export const english = {
  treeLoading: ({ text }: { text: string }): string => `Loading ${text}…`,
  treeLoaded: ({ text, count }: { text: string; count: number }): string =>
    `${text}: ${count.toLocaleString('en')} ${count === 1 ? 'item' : 'items'}`,
  treeLoadFailed: ({ text }: { text: string }): string => `${text} could not be loaded. Expand it to try again.`,
  treeNotLoaded: 'Could not be loaded' as string,
  treeSelectedCount: ({ count }: { count: number }): string => `${count.toLocaleString('en')} selected`,
};
