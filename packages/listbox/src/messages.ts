export const english = {
  listboxSelected: ({ count }: { count: number }): string => `${count.toLocaleString('en')} selected`,
};
